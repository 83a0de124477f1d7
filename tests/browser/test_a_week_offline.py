"""Fifty screenings with no signal, a restart, and then a network that does its worst."""

import random
import threading
import time
from collections import Counter

from playwright.sync_api import expect

from tests.support.cases import SYSTEMS
from tests.support.chromium import FLAGS, TABLET
from tests.support.images import UPRIGHT, opened, quartered, quarters
from tests.support.tablet import Tablet


class BadNetwork:
    """A request's fate follows from the seed and its place in line."""

    def __init__(self, seed):
        self.rng = random.Random(seed)
        self.fates = Counter()
        self.echoes = []

    def __call__(self, request):
        fate = self.rng.choices(
            ["pass", "drop", "drop reply", "delay", "repeat", "echo"], [4, 1, 1, 1, 1, 1]
        )[0]
        self.fates[fate] += 1
        if fate == "drop":
            return None
        if fate == "delay":
            time.sleep(0.1)
        if fate == "repeat":
            request.forward()
        if fate == "echo":
            self.echoes.append(threading.Timer(1, request.forward))
            self.echoes[-1].start()
        reply = request.forward()
        return None if fate == "drop reply" else reply


def test_the_server_ends_with_exactly_those_fifty(site, proxy, playwright, chromium, tmp_path):
    def start_browser():
        context = playwright.chromium.launch_persistent_context(
            tmp_path / "profile", executable_path=chromium, args=FLAGS, **TABLET
        )
        return Tablet(context.new_page(), proxy.url)

    rng = random.Random(364)
    tablet = start_browser()
    cookies = site.login_cookies("surveyor") | {"larzeh_language": "en"}
    lasting = {"url": proxy.url, "expires": time.time() + 86_400}
    tablet.page.context.add_cookies(
        [{"name": name, "value": value, **lasting} for name, value in cookies.items()]
    )
    tablet.open()
    proxy.rule = lambda _: None

    expected = {}
    for number in range(50):
        if number == 25:
            tablet.page.context.close()
            tablet = start_browser().open()
        system, storeys, year = rng.choice(SYSTEMS), rng.randint(1, 12), rng.randint(1340, 1400)
        screening_id = tablet.start(f"مدرسه {number}")
        tablet.answer(system, str(storeys), str(year))
        tablet.step("pictures")
        # Each photo has a width of its own, so that one on the wrong building would show.
        tablet.add_photo(quartered((100 + number, 80)))
        tablet.page.fill("#no_sketch_reason", f"reason {number}")
        tablet.finish()
        expected[screening_id] = {
            "name": f"مدرسه {number}",
            "system_x": [system],
            "storeys": storeys,
            "construction_year": year,
            "vertical_irregularity": True,
            "plan_irregularity": False,
            "soil_type": "III",
            "supervised": True,
            "no_sketch_reason": f"reason {number}",
            "revision": 1,
            "conflicts": [],
        }
    expect(tablet.page.locator("#outbox")).to_have_text("Saved; to send: 50")
    assert site.buildings() == []

    network = proxy.rule = BadNetwork(364)
    for _ in range(40):
        tablet.sync(until=None)
        if tablet.page.get_attribute("#outbox", "data-state") == "sent":
            break
    tablet.expect_state("sent")
    tablet.page.context.close()
    for echo in network.echoes:
        echo.join()

    assert len(network.fates) == 6
    assert sorted(building["screening_id"] for building in site.buildings()) == sorted(expected)
    for number, (screening_id, answers) in enumerate(expected.items()):
        assert site.screening(screening_id).items() >= answers.items()
        assert [(opened(photo).width, quarters(photo)) for photo in site.photos(screening_id)] == [
            (100 + number, UPRIGHT)
        ]
