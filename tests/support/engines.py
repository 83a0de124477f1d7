"""WebKit and Firefox, through WebDriver. Playwright cannot drive the system's own builds."""

import os
import shutil
import subprocess
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil
from selenium import webdriver
from selenium.webdriver.common.proxy import Proxy, ProxyType
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.file_detector import UselessFileDetector

from tests.support.programs import free_port, is_listening, needs
from tests.support.site import wait_until

_FIREFOX_CALLS_NO_ONE = {
    "app.update.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.proxy.type": 0,
    "services.settings.server": "data:,",
    "toolkit.telemetry.enabled": False,
}


def _webkit(port):
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"), "MiniBrowser"))
    options.add_argument("--automation")
    screen = [needs("xvfb-run"), "-a", "-s", "-screen 0 800x1400x24"]
    return [*screen, needs("WebKitWebDriver"), "--host=127.0.0.1", f"--port={port}"], options


def _firefox(port):
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or needs("firefox")
    options.add_argument("-headless")
    options.preferences.update(_FIREFOX_CALLS_NO_ONE)
    return [
        needs("geckodriver"),
        "--host",
        "127.0.0.1",
        "--port",
        str(port),
        "--websocket-port",
        "0",
    ], options


ENGINES = {"webkit": _webkit, "firefox": _firefox}


def _end_with_children(process):
    with suppress(psutil.Error):
        for one in [*psutil.Process(process.pid).children(recursive=True), process]:
            with suppress(psutil.Error):
                one.kill()


@contextmanager
def driving(engine, home):
    command, options = ENGINES[engine](port := free_port())
    environment = {name: value for name, value in os.environ.items() if "proxy" not in name.lower()}
    environment |= {
        "HOME": str(home),
        "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        "WEBKIT_DISABLE_DMABUF_RENDERER": "1",
    }
    with ExitStack() as stack:
        quiet = dict.fromkeys(("stdout", "stderr"), subprocess.DEVNULL)
        stack.callback(
            _end_with_children, stack.enter_context(subprocess.Popen(command, env=environment, **quiet))
        )
        wait_until(lambda: is_listening(port))
        address = f"http://127.0.0.1:{port}"
        direct = ClientConfig(address, proxy=Proxy({"proxyType": ProxyType.DIRECT}))
        driver = webdriver.Remote(
            address, options=options, client_config=direct, file_detector=UselessFileDetector()
        )
        driver.set_window_size(800, 1280)
        yield driver
