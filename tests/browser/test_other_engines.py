"""The offline journey in the engines of Safari and Firefox."""

import pytest
from selenium.common import WebDriverException
from selenium.webdriver import ActionChains
from selenium.webdriver.support.wait import WebDriverWait

from tests.support.commands import serving
from tests.support.engines import ENGINES, driving
from tests.support.images import UPRIGHT, quartered, quarters
from tests.support.programs import free_port
from tests.support.site import PASSWORD


class Surveyor:
    def __init__(self, driver):
        self.driver = driver
        self.wait = WebDriverWait(driver, 90, 0.1, ignored_exceptions=[WebDriverException])

    def find(self, selector):
        return self.wait.until(lambda driver: driver.find_element("css selector", selector), selector)

    def click(self, *selectors):
        def click(element):
            self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
            return element.click() or True

        for selector in selectors:
            self.wait.until(
                lambda driver, one=selector: click(driver.find_element("css selector", one)), selector
            )

    def step(self, name):
        self.click(f"[data-step={name}]")
        self.find(f"[data-step={name}][aria-current]")

    def screen(self, name, photo):
        self.click("#new")
        self.find("#name").send_keys(name)
        self.step("structure")
        self.click("[name=system_x][value=C1]")
        self.find("#storeys").send_keys("5")
        self.step("features")
        self.click("[name=vertical_irregularity][value=true]", "[name=plan_irregularity][value=false]")
        self.find("#construction_year").send_keys("1375")
        self.click("[name=soil_type][value=III]", "[name=supervised][value=true]")
        self.step("pictures")
        self.find("#photo-gallery").send_keys(str(photo))
        self.find(".photo img")
        self.click("#sketch_plan", "[name=tool][value=rect]")
        drag = ActionChains(self.driver).move_to_element_with_offset(self.find(".easel .sheet"), -120, -90)
        drag.click_and_hold().move_by_offset(100, 80).move_by_offset(100, 80).release().perform()
        self.click("#drawing-done")
        self.wait.until(lambda driver: not driver.find_elements("css selector", ".editor"))
        self.step("finish")
        self.click("#finish", "#home")


@pytest.mark.parametrize("engine", ENGINES)
def test_work_goes_on_through_a_reload_without_the_server_and_is_then_sent(engine, site, tmp_path):
    (photo := tmp_path / "front.jpg").write_bytes(quartered())
    start = ("--port", free_port(), "--data", site.data)
    with driving(engine, tmp_path) as driver:
        surveyor = Surveyor(driver)
        with serving(*start) as server:
            driver.get(f"{server.url}/field")
            surveyor.find("[name=username]").send_keys("surveyor")
            surveyor.find("[name=password]").send_keys(PASSWORD)
            surveyor.click("main button")
            surveyor.find("#readiness.good")
            surveyor.screen("Online", photo)
        driver.execute_script("document.body.id = 'before'; location.reload()")
        surveyor.find("body:not(#before) #readiness.good")
        surveyor.screen("Offline", photo)
        surveyor.click("#outbox[data-state=unsent]")
        with serving(*start):
            surveyor.click("#sync-now")
            surveyor.find("#outbox[data-state=sent]")
    buildings = site.buildings()
    assert {one["name"]: one["score"] for one in buildings} == {"Online": 0.9, "Offline": 0.9}
    for one in buildings:
        assert [quarters(photo) for photo in site.photos(one["screening_id"])] == [UPRIGHT]
        assert [shape["type"] for shape in site.shapes(one["screening_id"])] == ["rect"]
