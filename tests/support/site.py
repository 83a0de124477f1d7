"""A real server on loopback, and a standing cast to call it."""

import csv
import io
import re
import threading
import time
from uuid import uuid4

import httpx
import uvicorn
from sqlmodel import update

from app.formats.tables.reading import read_table
from app.http.listening import listen
from app.main import create_app
from app.services.accounts.access import COMMAND_LINE
from app.services.accounts.credentials import create_token, start_login
from app.services.accounts.users import act_as, add_user
from app.services.campaigns.managing import create_campaign
from app.services.importing.tables import import_rows
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.tables import Credential, now

PASSWORD = "correct horse 364"
# Everyone is a member of the campaign "schools" but the outsider.
CAST = {
    "admin": "admin",
    "manager": "manager",
    "surveyor": "surveyor",
    "teammate": "surveyor",
    "viewer": "viewer",
    "outsider": "manager",
}
# The method's first worked case: 2.5 + 0.4 + 0.1 - 1.5 - 0.6 = 0.9, high.
SOFT_STOREY = {
    "system_x": ["C1"],
    "storeys": 5,
    "construction_year": 1375,
    "vertical_irregularity": True,
    "plan_irregularity": False,
    "soil_type": "III",
    "supervised": True,
}
SKETCH = {
    "version": 1,
    "width": 1000,
    "height": 1000,
    "shapes": [{"type": "rect", "points": [[0, 0], [50, 75]]}],
}


def new_id():
    return str(uuid4())


def read_csv(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.01)
    return result


def prepare_folder(folder, database_url=None, cast=CAST):
    larzeh = open_installation(Settings(data=folder, database_url=database_url))
    create_campaign(larzeh, COMMAND_LINE, "schools")
    tokens = {}
    for name, role in cast.items():
        campaign = None if name == "outsider" else "schools"
        actor = add_user(larzeh, COMMAND_LINE, name, role, PASSWORD, campaign=campaign)
        tokens[name] = create_token(larzeh, actor, "tests")
    larzeh.database.close()
    return tokens


class Site:
    def __init__(self, data, tokens):
        self.data, self.tokens = data, tokens
        self.larzeh = open_installation(Settings(data=data))
        self.app = create_app(self.larzeh)
        self._listener = listen("127.0.0.1", 0)
        self.port = self._listener.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self._server = uvicorn.Server(
            uvicorn.Config(self.app, log_level="warning", timeout_graceful_shutdown=1)
        )
        self._thread = threading.Thread(target=self._server.run, args=([self._listener],))
        self._clients = []
        self._by_name = {}

    def __enter__(self):
        self._thread.start()
        wait_until(lambda: self._server.started)
        return self

    def __exit__(self, *_):
        for client in self._clients:
            client.close()
        self._server.should_exit = True
        self._thread.join()
        self.larzeh.database.close()

    def client(self, prefix="", **options):
        # Plain HTTP needs no certificates, and loading them is slow.
        options = {"timeout": 60, "trust_env": False, "verify": False} | options
        self._clients.append(httpx.Client(base_url=self.url + prefix, **options))
        return self._clients[-1]

    def api(self, name):
        if name not in self._by_name:
            self._by_name[name] = self.client(
                "/api/v1", headers={"Authorization": f"Bearer {self.tokens[name]}"}
            )
        return self._by_name[name]

    def actor(self, name):
        return act_as(self.larzeh, COMMAND_LINE, name)

    def login_cookies(self, name):
        actor = self.actor(name)
        return {"larzeh_login": start_login(self.larzeh, actor), "larzeh_user": actor.id}

    def pages(self, name, language="en"):
        return self.client(cookies=self.login_cookies(name) | {"larzeh_language": language})

    def save(self, who="surveyor", screening_id=None, expect=(200, 201), **body):
        response = self.api(who).put(f"/screenings/{screening_id or new_id()}", json=body)
        assert response.status_code in expect, response.text
        return response.json()

    def screening(self, screening_id):
        return self.api("admin").get(f"/screenings/{screening_id}").json()

    def photos(self, screening_id):
        listed = self.screening(screening_id)["photos"]
        return [
            self.api("admin").get(f"/screenings/{screening_id}/photos/{one['id']}").content for one in listed
        ]

    def shapes(self, screening_id, key="sketch_plan"):
        sketch_id = self.screening(screening_id)[key]
        return self.api("admin").get(f"/screenings/{screening_id}/sketches/{sketch_id}").json()["shapes"]

    def import_text(self, text, **options):
        return import_rows(self.larzeh, COMMAND_LINE, list(read_table(text.encode()).rows), **options)

    def expire_logins(self):
        with self.larzeh.database.writing() as session:
            session.exec(update(Credential).filter_by(kind="login").values(expires_at=now()))

    def buildings(self, who="admin", **filters):
        return self.api(who).get("/buildings", params={"limit": 1000} | filters).json()["items"]

    def campaign_id(self, name):
        return next(
            one["id"]
            for one in self.api("admin").get("/field-kit").json()["campaigns"]
            if one["name"] == name
        )


def post_form(pages, path, files=None, **fields):
    """As htmx posts it, with the token that the pages carry."""
    token = re.search(r'name="form_token" value="(\w+)"', pages.get("/account").text)[1]
    return pages.post(path, data={"form_token": token, **fields}, files=files, headers={"HX-Request": "true"})


def faults(response):
    return {fault["field"]: fault["code"] for fault in response.json()["fields"]}
