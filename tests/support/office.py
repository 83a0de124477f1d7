"""What a manager does on the pages, and reads in the reports."""

import html
import re
import subprocess
from urllib.parse import urlencode

from tests.support.site import post_form


def words(markup):
    """A page's text, without its tags and direction marks."""
    return " ".join(re.sub("[\u2066-\u2069]", "", html.unescape(re.sub("<[^>]+>", " ", markup))).split())


def pdf_text(content):
    done = subprocess.run(["pdftotext", "-layout", "-", "-"], input=content, capture_output=True, check=True)
    return [words(page.replace("<", "")) for page in done.stdout.decode().split("\f")[:-1]]


def approve(site, *screenings):
    for screening in screenings:
        assert (
            site.api("manager")
            .post(f"/screenings/{screening['id']}/review", json={"verdict": "approve"})
            .is_success
        )


def assign(site, username, *buildings, **more):
    body = {"assignee": username, "building_ids": [building["building_id"] for building in buildings]}
    return site.api("manager").post("/assignments", json=body | more)


def bulk(pages, action, query, *, preview=False, **fields):
    address = f"/bulk{'/preview' * preview}?{urlencode(query | {'action': action}, doseq=True)}"
    return post_form(pages, address, **fields)


def undo_latest(pages, **query):
    address = re.search(
        r'action="(/jobs/\d+/undo)"', pages.get("/log", params=query).text.partition('id="log"')[2]
    )[1]
    return words(pages.get(post_form(pages, address).headers["hx-redirect"]).text)


def kit_of(site, who):
    return site.api(who).get("/field-kit").json()
