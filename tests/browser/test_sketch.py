import pytest
from playwright.sync_api import expect

from tests.support.images import UPRIGHT, quarters
from tests.support.proxy import Reply


def open_plan(tablet):
    screening_id = tablet.start("A")
    tablet.step("pictures")
    tablet.page.click("#sketch_plan")
    return screening_id


def test_each_tool_leaves_editable_strokes(site, tablet):
    page = tablet.page
    screening_id = open_plan(tablet)
    tablet.tap("start", "L")
    tablet.stroke("line", (52, 48), (298, 55))
    for tool, points, label in (
        ("dimension", [(200, 900), (800, 900)], "۲۴ متر"),
        ("text", [(500, 300)], "<b>حیاط"),
    ):
        tablet.stroke(tool, *points)
        page.fill("#shape-label", label)
        page.keyboard.press("Enter")
        expect(page.locator(".easel")).to_contain_text(label)
    tablet.stroke("north", (900, 100))
    tablet.stroke("rect", (0, 0), (100, 100))
    page.click("#undo")
    tablet.close_drawing()
    page.reload()
    page.click("#sketch_plan")
    tablet.stroke("move", (100, 50), (100, 100))
    tablet.stroke("erase", (200, 500))
    tablet.close_drawing()
    tablet.sync()
    line, dimension, text, north = site.shapes(screening_id)
    assert line["points"] == [[50, 100], [300, 100]]
    assert (dimension["text"], text["text"], north["type"]) == ("۲۴ متر", "<b>حیاط", "north")


def test_a_finger_draws_without_scrolling(site, tablet):
    screening_id = open_plan(tablet)
    tablet.tap("tool", "pen")
    touch = tablet.page.context.new_cdp_session(tablet.page)
    for kind, point in (
        ("touchStart", (500, 100)),
        ("touchMove", (500, 400)),
        ("touchMove", (600, 800)),
        ("touchEnd", None),
    ):
        fingers = [dict(zip("xy", tablet.on_screen(*point), strict=True))] if point else []
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    expect(tablet.page.locator("#undo")).to_be_enabled()
    tablet.sync()
    assert site.shapes(screening_id)[0]["points"][-1] == pytest.approx([600, 800], abs=2)


def test_turning_the_tablet_wipes_crops_and_distorts_nothing(site, tablet):
    screening_id = open_plan(tablet)
    tablet.stroke("rect", (875, 875), (975, 975))
    tablet.page.set_viewport_size({"width": 1280, "height": 800})
    square = tablet.page.locator(".easel .ink g")
    expect(square).to_be_in_viewport(ratio=1)
    assert square.bounding_box()["width"] == pytest.approx(square.bounding_box()["height"], abs=0.5)
    tablet.stroke("rect", (25, 25), (125, 125))
    tablet.sync()
    assert [shape["points"] for shape in site.shapes(screening_id)] == [
        [[875, 875], [975, 975]],
        [[25, 25], [125, 125]],
    ]


def test_both_drawings_arrive_whole_and_the_server_shows_one_missing_until_then(
    site, proxy, proxied, open_page
):
    passed = []

    def fail_the_second_drawing(request):
        if "/sketches/" in request.path:
            passed.append(request.path)
            return request.forward() if request.path == passed[0] else Reply(502)
        return request.forward()

    proxied.set_offline(True)
    screening_id = proxied.start("A")
    proxied.answer()
    proxied.step("pictures")
    proxied.add_photo()
    proxied.draw("sketch_plan")
    proxied.draw("sketch_elevation")
    proxied.finish()
    proxy.rule = fail_the_second_drawing
    proxied.set_offline(False)
    proxied.sync(until="unsent")
    office = open_page("manager")
    office.goto(f"/buildings/{site.buildings()[0]['building_id']}")
    expect(office.locator("#pictures .placeholder")).to_have_text(["Not yet received from the tablet"])
    proxy.behave()
    proxied.expect_state("sent")
    for key in ("sketch_plan", "sketch_elevation"):
        assert [shape["points"] for shape in site.shapes(screening_id, key)] == [[[200, 200], [800, 600]]]


def test_marking_up_a_photo_keeps_the_original(site, tablet):
    screening_id = tablet.start("A")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.page.click(".mark-up")
    tablet.stroke("pen", (250, 100), (250, 250))
    tablet.sync()
    [photo] = site.screening(screening_id)["photos"]
    assert [shape["type"] for shape in site.shapes(screening_id, f"markup:{photo['id']}")] == ["pen"]
    assert [quarters(served) for served in site.photos(screening_id)] == [UPRIGHT]
