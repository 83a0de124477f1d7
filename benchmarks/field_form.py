"""The field form's first load, and its start with no network. Loopback only."""

import statistics
import tempfile
import threading
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support.chromium import FLAGS, TABLET, find_chromium
from tests.support.proxy import Passing, Proxy, Reply
from tests.support.site import SOFT_STOREY, Site, prepare_folder
from tests.support.tablet import Tablet

SCREENINGS, ASSIGNED = 100, 2000
STARTS = 7
# The moment after the first frame that shows the list.
NOTE_THE_START = """new MutationObserver((_, observer) => {
  if (!document.getElementById("finished")) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => { window.startedAt = performance.now() }));
}).observe(document, { childList: true, subtree: true })"""


def first_load_kb(tablet: Tablet, proxy: Proxy) -> tuple[float, float]:
    """Every reply's body and headers: until the form gives a score, and until it is ready to work offline."""
    sizes, has_scored = [], threading.Event()

    def measure(request: Passing) -> Reply:
        if request.path == "/field-worker.js":
            has_scored.wait(60)
        reply = request.forward()
        sizes.append(len(reply.body) + sum(len(name) + len(value) + 4 for name, value in reply.headers))
        return reply

    proxy.rule = measure
    tablet.open(ready=False).start("A")
    tablet.answer()
    tablet.page.wait_for_selector("#score .big-score")
    to_the_score = sum(sizes)
    has_scored.set()
    tablet.go()
    tablet.page.wait_for_selector("#readiness.good")
    proxy.behave()
    return to_the_score / 1000, sum(sizes) / 1000


def report_starts(start_browser, tablet: Tablet, what: str) -> Tablet:
    tablet.sync()
    times = []
    for _ in range(STARTS):
        tablet.page.context.close()
        times.append(offline_start_ms(tablet := start_browser()))
    median, worst = statistics.median(times), max(times)
    print(f"Offline start with {what}: median {median:.0f} ms, worst {worst:.0f} ms (target 1000)")
    tablet.set_offline(False)
    return tablet


def offline_start_ms(tablet: Tablet) -> float:
    page = tablet.page
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    page.add_init_script(NOTE_THE_START)
    page.goto(f"{tablet.url}/field", wait_until="commit")
    # Asking the page anything puts Playwright's own script on its slowed thread.
    time.sleep(3)
    return float(page.wait_for_function("() => window.startedAt", polling=500).json_value())


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:

        def start_browser() -> Tablet:
            context = playwright.chromium.launch_persistent_context(
                Path(folder, "profile"), executable_path=find_chromium(playwright), args=FLAGS, **TABLET
            )
            # Lets the browser's own start-up finish, which is not the form's.
            time.sleep(1.5)
            return Tablet(context.pages[0], proxy.url)

        data = Path(folder, "data")
        with Site(data, prepare_folder(data)) as site, Proxy(site) as proxy:
            tablet = start_browser()
            lasting = {"url": proxy.url, "expires": time.time() + 3600}
            cookies = site.login_cookies("surveyor").items()
            tablet.page.context.add_cookies(
                [{"name": name, "value": value, **lasting} for name, value in cookies]
            )
            usable, whole = first_load_kb(tablet, proxy)
            print(f"First load of /field: {usable:.1f} kB to a score (target 350), {whole:.1f} kB in all")
            for number in range(SCREENINGS):
                site.save(name=f"مدرسه {number}", visit_date="1404/01/01", **SOFT_STOREY)
            tablet = report_starts(start_browser, tablet, f"{SCREENINGS} screenings")
            rows = (
                f"{n},دبستان {n},کرج,خیابان {n},35.{n},51.{n},0912{n:07},surveyor\n" for n in range(ASSIGNED)
            )
            site.import_text("ref,name,city,address,latitude,longitude,phone,assignee\n" + "".join(rows))
            report_starts(start_browser, tablet, f"{ASSIGNED} assigned buildings too").page.context.close()


if __name__ == "__main__":
    main()
