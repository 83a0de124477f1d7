"""Draw a sketch's strokes as SVG. `static/js/sketch/shapes.js` draws the same on the tablet."""

import math
from xml.sax.saxutils import escape

from app.fields.sketch import Shape, Sketch
from app.formats.pdf.documents import in_print
from app.i18n.display import isolated

INK = "#16232e"
MARKUP_INK = "#e11d2e"
_GRID, _FONT_SIZE = 25, 42
# As shares of the font's size, on the generous side.
_LETTER_WIDTH, _LINE_HEIGHT = 0.65, 2.5
Point = tuple[float, float]


def _path(*runs: list[Point]) -> str:
    return "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in run) for run in runs)


def _beside(shape: Shape, point: Point, along: float, across: float) -> Point:
    """A point offset in the frame of the shape's own direction."""
    (x1, y1), (x2, y2) = shape.points[:2]
    angle = math.atan2(y2 - y1, x2 - x1)
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] + along * cos - across * sin, point[1] + along * sin + across * cos


def _outline(shape: Shape) -> str:
    start, end = shape.points[0], shape.points[-1]
    match shape.type:
        case "text":
            return ""
        case "rect":
            return _path([start, (end[0], start[1]), end, (start[0], end[1])]) + "Z"
        case "outline":
            return _path(shape.points) + "Z"
        case "dimension":
            ticks = ([_beside(shape, at, 0, -12), _beside(shape, at, 0, 12)] for at in (start, end))
            return _path([start, end], *ticks)
        case "north":
            return _path([start, end], [_beside(shape, end, -24, -12), end, _beside(shape, end, -24, 12)])
    # A repeated first point makes a single tap show as a dot.
    return _path([start, *shape.points])


def _label(shape: Shape) -> tuple[Point, str, float]:
    """Where it stands, what it says, and its slant in degrees."""
    start, end = shape.points[0], shape.points[-1]
    if shape.type == "north":
        return _beside(shape, end, 24, 0), "N", 0
    if shape.type == "dimension":
        slant = (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90) % 180 - 90
        return ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), shape.text, slant
    return start, shape.text, 0


def _fitted(sketch: Sketch, at: Point, text: str, slant: float) -> tuple[float, float, float]:
    """The label's middle and its size, such that it stays on the sheet."""
    cos, sin = abs(math.cos(math.radians(slant))), abs(math.sin(math.radians(slant)))
    length = len(text) * _LETTER_WIDTH
    across, down = length * cos + _LINE_HEIGHT * sin, length * sin + _LINE_HEIGHT * cos
    size = min(_FONT_SIZE, sketch.width / across, sketch.height / down)
    x = min(max(at[0], across * size / 2), sketch.width - across * size / 2)
    return x, min(max(at[1], down * size / 2), sketch.height - down * size / 2), size


def _shape(sketch: Sketch, shape: Shape, ink: str) -> str:
    width = 2 if shape.type == "dimension" else 4
    at, text, slant = _label(shape)
    drawn = f'<path d="{_outline(shape)}" stroke="{ink}" stroke-width="{width}"/>'
    if text := in_print(text):
        x, y, size = _fitted(sketch, at, text, slant)
        # Clear of a dimension's line, which between two words would read as a Persian zero.
        baseline = y - size / 3 if shape.type == "dimension" else y + size / 4
        # Typst lays every label out left to right, unless it is isolated.
        drawn += (
            f'<text x="{x:.1f}" y="{baseline:.1f}" transform="rotate({slant:.1f} {x:.1f} {y:.1f})" '
            f'font-size="{size:.1f}" fill="{ink}" stroke="#fff" stroke-width="6" '
            f'paint-order="stroke">{escape(isolated(text))}</text>'
        )
    return drawn


def _paper(sketch: Sketch) -> str:
    lines = [f"M{x} 0V{sketch.height}" for x in range(0, sketch.width + 1, _GRID)]
    lines += [f"M0 {y}H{sketch.width}" for y in range(0, sketch.height + 1, _GRID)]
    return f'<rect width="100%" height="100%" fill="#fff"/><path d="{"".join(lines)}" stroke="#e3e9ee"/>'


def sketch_svg(sketch: Sketch, *, markup: bool = False) -> str:
    """Mark-up is red on a clear sheet, to lie over its photo."""
    shapes = "".join(_shape(sketch, shape, MARKUP_INK if markup else INK) for shape in sketch.shapes)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {sketch.width} {sketch.height}" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" '
        f'font-family="Vazirmatn, Tahoma, sans-serif">{"" if markup else _paper(sketch)}{shapes}</svg>'
    )
