import os
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.chromium import FLAGS, TABLET, find_chromium
from tests.support.proxy import Proxy
from tests.support.tablet import Tablet

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def chromium(playwright):
    path = find_chromium(playwright)
    if path is None:
        message = "NO BROWSER TEST RAN: install Chromium, or name it in LARZEH_CHROMIUM"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    return path


@pytest.fixture(scope="session")
def browser(playwright, chromium):
    with playwright.chromium.launch(executable_path=chromium, args=FLAGS) as running:
        yield running


@pytest.fixture
def open_page(browser, site):
    """Each page has a browser profile of its own. A script error, a broken content policy or a request
    to another host fails the test."""
    contexts, troubles = [], []

    def open_(who=None, language="en", url=site.url, **options):
        context = browser.new_context(**TABLET | {"base_url": url} | options)
        contexts.append(context)
        cookies = (site.login_cookies(who) if who else {}) | (
            {"larzeh_language": language} if language else {}
        )
        context.add_cookies([{"name": name, "value": value, "url": url} for name, value in cookies.items()])
        own_hosts = (urlsplit(url).hostname, "127.0.0.1", None)
        context.on("weberror", lambda error: troubles.append(error.error.stack))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and troubles.append(line.text)
        )
        context.on(
            "request", lambda sent: urlsplit(sent.url).hostname in own_hosts or troubles.append(sent.url)
        )
        context.on("dialog", lambda dialog: dialog.accept())
        return context.new_page()

    yield open_
    for context in contexts:
        context.close()
    assert troubles == []


@pytest.fixture
def tablet(open_page, site):
    return Tablet(open_page("surveyor"), site.url).open()


@pytest.fixture(scope="session")
def check_page():
    """No serious accessibility violation, and no sideways scroll."""
    axe = (Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8")

    def check(page, every_impact=False):
        if not page.evaluate("'axe' in window"):
            page.evaluate(axe)
        violations = page.evaluate("axe.run({resultTypes: ['violations'], preload: false})")["violations"]
        serious = [one for one in violations if every_impact or one["impact"] in ("serious", "critical")]
        assert [(one["id"], one["nodes"][0]["html"]) for one in serious] == [], page.url
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url

    return check


@pytest.fixture
def proxy(site):
    with Proxy(site) as running:
        yield running


@pytest.fixture
def proxied(open_page, proxy):
    """A tablet that reaches the server through the proxy."""
    return Tablet(open_page("surveyor", url=proxy.url), proxy.url).open()
