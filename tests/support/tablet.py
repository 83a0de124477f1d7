"""The field form, used as a surveyor would."""

import re

from playwright.sync_api import expect

from tests.support.images import quartered
from tests.support.site import PASSWORD


def photo_file(content=None, name="front.jpg"):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content or quartered()}


def log_in(page, username):
    page.fill("[name=username]", username)
    page.fill("[name=password]", PASSWORD)
    with page.expect_navigation():
        page.click("main button")


class Tablet:
    def __init__(self, page, url):
        self.page, self.url = page, url

    def open(self, ready=True):
        self.page.goto(f"{self.url}/field")
        expect(self.page.locator("#readiness.good" if ready else "#readiness")).to_be_visible()
        return self

    def go(self, fragment=""):
        self.page.evaluate("fragment => { location.hash = `#/${fragment}` }", fragment)

    def set_offline(self, offline):
        self.page.context.set_offline(offline)

    @property
    def screening_id(self):
        return re.search(r"[0-9a-f-]{36}", self.page.url)[0]

    def start(self, name):
        self.go()
        self.page.click("#new")
        self.page.fill("#name", name)
        return self.screening_id

    def edit(self, screening_id, step):
        self.go(f"screening/{screening_id}/{step}")
        expect(self.page.locator(f"[data-step={step}][aria-current][href*='{screening_id}']")).to_be_visible()

    def step(self, name):
        self.page.click(f"[data-step={name}]")
        expect(self.page.locator(f"[data-step={name}][aria-current]")).to_be_visible()

    def tap(self, name, value):
        code = str(value).lower() if isinstance(value, bool) else value
        self.page.click(f"button[name='{name}'][value='{code}']")

    def answer(self, system="C1", storeys="۵", year="۱۳۷۵"):
        """By default the first worked case, which scores 0.9."""
        self.step("structure")
        self.tap("system_x", system)
        self.page.fill("#storeys", storeys)
        self.step("features")
        self.tap("vertical_irregularity", True)
        self.tap("plan_irregularity", False)
        self.page.fill("#construction_year", year)
        self.tap("soil_type", "III")
        self.tap("supervised", True)

    def add_photo(self, content=None, name="front.jpg"):
        count = self.page.locator(".photo").count()
        self.page.set_input_files("#photo-gallery", photo_file(content, name))
        expect(self.page.locator(".photo")).to_have_count(count + 1)

    def on_screen(self, x, y):
        return self.page.locator(".easel .sheet").evaluate(
            """(sheet, [x, y]) => {
              const point = new DOMPoint(x, y).matrixTransform(sheet.getScreenCTM());
              return [point.x, point.y];
            }""",
            [x, y],
        )

    def stroke(self, tool, *points):
        """Through points given in the sheet's own coordinates."""
        self.tap("tool", tool)
        self.page.mouse.move(*self.on_screen(*points[0]))
        self.page.mouse.down()
        for point in points[1:]:
            self.page.mouse.move(*self.on_screen(*point))
        self.page.mouse.up()

    def draw(self, key="sketch_plan"):
        self.page.click(f"#{key}")
        self.stroke("rect", (205, 195), (795, 610))
        self.close_drawing()

    def close_drawing(self):
        self.page.click("#drawing-done")
        expect(self.page.locator(".editor")).to_have_count(0)

    def finish(self):
        self.step("finish")
        self.page.click("#finish")
        expect(self.page.locator("#delivery")).to_be_visible()

    def screen(self, name, photo=None, **answers):
        """A whole screening, with a photo and a plan."""
        screening_id = self.start(name)
        self.answer(**answers)
        self.step("pictures")
        self.add_photo(photo)
        self.draw()
        self.finish()
        return screening_id

    def rescue_file(self, button="#rescue"):
        with self.page.expect_download() as download:
            self.page.click(button)
        return download.value.path()

    def expect_state(self, state, timeout=90_000):
        """After a few failed rounds, the tablet waits half a minute or more before the next."""
        expect(self.page.locator("#outbox")).to_have_attribute("data-state", state, timeout=timeout)

    def sync(self, until="sent"):
        """One whole round by hand."""
        self.go("outbox")
        self.page.click("#sync-now")
        self.page.wait_for_function(
            "() => !/Sending|در حال ارسال/.test(document.getElementById('progress').textContent)"
        )
        if until:
            self.expect_state(until)
