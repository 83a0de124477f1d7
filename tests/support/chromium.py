"""Finding and starting Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

TABLET = {"viewport": {"width": 800, "height": 1280}, "has_touch": True, "timezone_id": "Asia/Tehran"}
# Names under .test reach this machine without counting as secure, as a plain address on a local network does.
FLAGS = ["--disable-background-networking", "--host-resolver-rules=MAP *.test 127.0.0.1"]


def find_chromium(playwright):
    """LARZEH_CHROMIUM, the system's own, or Playwright's, which is installed if need be. None if all fail."""
    # The headless shell draws no browser window around each page, which is most of a test's work.
    preferred = os.environ.get("LARZEH_CHROMIUM", "chromium-headless-shell")
    names = (preferred, "chromium", "chromium-browser", "google-chrome")
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    own = Path(playwright.chromium.executable_path)
    if not own.exists():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)
    return str(own) if own.exists() else None
