from app.methods.bands import Bounds
from app.methods.screening import needed_answers, other_results, screen
from tests.support.site import SOFT_STOREY


def test_the_interface_gives_the_first_worked_case_and_names_what_it_needs():
    result = screen(SOFT_STOREY)
    assert (result.score, result.band, result.sums[0].terms["vertical"], other_results(SOFT_STOREY)) == (
        9,
        "high",
        -15,
        {},
    )
    assert screen(SOFT_STOREY, Bounds(10, 20, 30)).band == "very_high"
    assert needed_answers(SOFT_STOREY | {"supervised": None, "storeys": None}) == ["storeys", "supervised"]
