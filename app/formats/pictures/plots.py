"""Small plots as SVG. They hold symbols and Latin digits only, so one serves both languages."""

import math
from collections.abc import Sequence

from app.methods.working import figure

_WIDTH, _HEIGHT = 360, 190
_INK, _ACCENT, _MARK = "#4b5a66", "#0f4c5c", "#c8480f"


def _text(x: float, y: float, text: str, anchor: str = "middle", fill: str = _INK) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}">{text}</text>'


def _sheet(parts: Sequence[str], across: str, up: str) -> str:
    axes = f'<path d="M0 0V{_HEIGHT}H{_WIDTH}" fill="none" stroke="{_INK}"/>'
    names = _text(_WIDTH / 2, _HEIGHT + 38, across) + _text(0, -12, up)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-40 -28 {_WIDTH + 60} {_HEIGHT + 74}" '
        f'font-size="13" font-family="Vazirmatn, Tahoma, sans-serif">{"".join(parts)}{axes}{names}</svg>'
    )


def spectrum_plot(points: Sequence[tuple[float, float]], period: float, sa: float) -> str:
    """With the building's own period marked."""
    longest, top = points[-1][0], math.ceil(max(value for _, value in points) * 5 + 0.5) / 5

    def place(t: float, value: float) -> tuple[float, float]:
        return round(t / longest * _WIDTH, 1), round(_HEIGHT * (1 - value / top), 1)

    x, y = place(period, sa)
    curve = "L".join("{} {}".format(*place(*point)) for point in points)
    parts = [
        *(_text(place(longest * n / 4, 0)[0], _HEIGHT + 18, figure(longest * n / 4)) for n in range(5)),
        *(_text(-6, place(0, n / 5)[1] + 4, figure(n / 5), "end") for n in range(1, round(top * 5) + 1)),
        f'<path d="M{curve}" fill="none" stroke="{_ACCENT}" stroke-width="2.5"/>',
        f'<path d="M{x} {_HEIGHT}V{y}H0" fill="none" stroke="{_MARK}" stroke-dasharray="4 3"/>',
        f'<circle cx="{x}" cy="{y}" r="4.5" fill="{_MARK}"/>',
        _text(_WIDTH, 8, f"T = {figure(period)} s, Sa = {figure(sa)} g", "end", _MARK),
    ]
    return _sheet(parts, "T (s)", "Sa (g)")


def storey_plot(values: Sequence[float], name: str) -> str:
    """A bar for each storey, the lowest at the bottom."""
    pitch = _HEIGHT / len(values)
    labelled_every = math.ceil(len(values) / 12)
    parts = []
    for index, value in enumerate(values):
        middle, length = _HEIGHT - (index + 0.5) * pitch, value / max(values) * (_WIDTH - 55)
        thickness = min(pitch * 0.8, 36)
        parts.append(
            f'<path d="M0 {middle:.1f}h{length:.1f}" stroke="{_ACCENT}" stroke-width="{thickness:.1f}"/>'
        )
        if index % labelled_every == 0:
            parts += [
                _text(-6, middle + 4, str(index + 1), "end"),
                _text(length + 5, middle + 4, figure(value), "start"),
            ]
    return _sheet(parts, name, "j")
