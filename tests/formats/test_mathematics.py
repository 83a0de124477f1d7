import pytest

from app.formats.pdf.mathematics import equation
from app.methods.working import Working


def written(layout):
    kind, *parts = layout
    if kind in ("symbol", "word"):
        return "_".join(filter(None, parts))
    inner = [part if isinstance(part, str) else written(part) for part in parts]
    shapes = {"fraction": "[{} over {}]", "power": "{}^[{}]", "brackets": "({})", "root": "√[{}]"}
    return shapes[kind].format(*inner) if kind in shapes else "".join(inner)


@pytest.mark.parametrize(
    ("formula", "sides"),
    [
        ("1 / m * nc / (nc - nf)", ["[n_c over m·(n_c−n_f)]", "[20 over 2×(20−4)]", "0.625"]),
        ("nc - (nf - m)", ["n_c−(n_f−m)", "20−(4−2)", "18"]),
        ("(nf / m)**2 * sqrt(nf)", ["([n_f over m])^[2]·√[n_f]", "([4 over 2])^[2]×√[4]", "8"]),
        ("min(m, Vj / share)", ["min(m,[V_j over share])", "min(2,[6.5×10^[6] over (−1)])", "−6.5×10^[6]"]),
        ("200000", ["200000"]),
    ],
)
def test_a_formula_is_laid_out_with_only_the_brackets_that_it_needs(formula, sides):
    work = Working(m=2, nc=20, nf=4, Vj=6.5e6, share=-1)
    work.let("Dr_max", formula, "printed")
    assert list(map(written, equation(work.steps[0]))) == ["D_r,max", *sides]
