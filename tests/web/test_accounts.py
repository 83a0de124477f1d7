import gzip
import re
from datetime import timedelta

import pytest
from sqlmodel import update

from app.store.dumping import dump_tables
from app.store.tables import LoginAttempt, now
from tests.support.site import PASSWORD, faults, post_form


def log_in(client, username="manager", password=PASSWORD, **more):
    return client.post("/login", data={"username": username, "password": password, **more})


def test_login_opens_the_pages_and_logout_ends_it_on_the_server(site):
    client = site.client()
    response = log_in(client, " Manager ", "correct horse ۳۶۴")
    stolen = site.client(cookies=dict(client.cookies))
    assert (response.headers["location"], stolen.get("/dashboard").status_code) == ("/dashboard", 200)
    assert (
        "HttpOnly" in response.headers.get_list("set-cookie")[0]
        and "Secure" not in response.headers["set-cookie"]
    )
    client.post("/logout")
    assert stolen.get("/dashboard").status_code == 303


@pytest.mark.parametrize(
    "target", ["//example.invalid", "/\\example.invalid", "https://example.invalid", "/\t/x"]
)
def test_login_never_leads_to_another_site(site, target):
    assert log_in(site.client(), "surveyor", next=target).headers["location"] == "/field"


def test_guessing_is_throttled_for_a_while_and_others_are_not(site):
    client = site.client()
    assert [log_in(client, password="wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert (log_in(client).status_code, log_in(client, "viewer").status_code) == (429, 303)
    with site.larzeh.database.writing() as session:
        session.exec(update(LoginAttempt).values(at=now() - timedelta(minutes=16)))
    assert log_in(client).status_code == 303


def test_a_password_change_needs_the_old_one_and_ends_other_logins(site):
    here, elsewhere = site.client(), site.pages("manager")
    log_in(here)
    new = {"password": "another secret", "password_again": "another secret"}
    assert faults(post_form(here, "/account/password", current_password="x", **new)) == {
        "current_password": "wrong_password"
    }
    post_form(here, "/account/password", current_password=PASSWORD, **new)
    assert (here.get("/account").status_code, elsewhere.get("/account").status_code) == (200, 303)
    assert [log_in(site.client(), password=one).status_code for one in (PASSWORD, new["password"])] == [
        401,
        303,
    ]


def test_a_token_works_until_revoked_and_no_secret_is_stored(site):
    pages = site.pages("viewer")
    html = post_form(pages, "/account/tokens", label="GIS").text
    secret = re.search(r"lz_[\w-]+", html)[0]
    api = site.client("/api/v1", headers={"Authorization": f"Bearer {secret}"})
    assert api.get("/summary").status_code == 200
    with site.larzeh.database.reading() as session:
        stored = b"".join(gzip.decompress(part) for _, part in dump_tables(session.connection()))
    assert secret.encode() not in stored and PASSWORD.encode() not in stored and b"$argon2id$" in stored
    post_form(pages, re.findall(r'action="(/account/tokens/[^"]+)"', html)[-1])
    assert api.get("/summary").status_code == 401


def test_a_disabled_user_is_shut_out_everywhere(site):
    pages = site.pages("viewer")
    post_form(site.pages("admin"), "/users/viewer", role="viewer", disabled="yes")
    assert pages.get("/dashboard").status_code == 303
    assert (site.api("viewer").get("/summary").status_code, log_in(site.client(), "viewer").status_code) == (
        401,
        401,
    )


def test_the_last_administrator_cannot_step_down(site):
    assert post_form(site.pages("admin"), "/users/admin", role="viewer").json()["code"] == "last_admin"
    assert site.actor("admin").role == "admin"


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"username": "VIEWER"}, {"username": "name_taken"}),
        ({"username": "a/b"}, {"username": "bad_username"}),
        ({"password": "short"}, {"password": "too_short"}),
        ({"role": "owner"}, {"role": "not_a_choice"}),
    ],
)
def test_a_new_user_is_checked(site, fields, expected):
    good = {"username": "added", "role": "viewer", "password": PASSWORD}
    assert faults(post_form(site.pages("admin"), "/users", **good | fields)) == expected


@pytest.mark.parametrize("headers", [{"Origin": "https://example.invalid"}, {"Sec-Fetch-Site": "same-site"}])
def test_another_sites_page_can_write_nothing(site, headers):
    pages = site.pages("admin")
    for path in ("/login", "/logout", "/api/v1/score"):
        assert pages.post(path, json={}, headers=headers).json()["code"] == "cross_site"
    assert pages.post("/api/v1/score", json={}, headers={"Origin": site.url}).status_code == 200


def test_a_form_without_its_token_is_refused(site):
    assert site.pages("admin").post("/campaigns", data={"name": "forged"}).status_code == 403
    assert "forged" not in site.pages("admin").get("/campaigns").text


def test_pages_carry_a_strict_content_policy(site):
    policy = site.client().get("/login").headers["content-security-policy"]
    assert policy.startswith("default-src 'self';") and "unsafe" not in policy


def test_several_users_are_added_into_a_campaign_all_or_none(site):
    pages, fields = site.pages("admin"), {"role": "surveyor", "campaign": site.campaign_id("schools")}
    refused = post_form(pages, "/several-users", lines="team1 One\nviewer Taken", **fields).json()
    assert refused["fields"][0]["message"] == "In the line of viewer: This name is already in use."
    added = post_form(pages, "/several-users", lines="team1\tارزیاب یک\n\nteam2, Team Two\n", **fields).text
    passwords = re.findall(r'"password">([\d-]+)<', added)
    token = (
        site.client()
        .post("/api/v1/tokens", json={"username": "team2", "password": passwords[1]})
        .json()["token"]
    )
    kit = site.client().get("/api/v1/field-kit", headers={"Authorization": f"Bearer {token}"}).json()
    assert (kit["user"]["name"], kit["campaigns"][-1]["name"]) == ("Team Two", "schools") and len(
        set(passwords)
    ) == 2


def test_a_renamed_user_and_campaign_keep_their_work(site):
    saved, pages = site.save(campaign="schools"), site.pages("admin")
    assert post_form(pages, "/users/surveyor/name", username="viewer").status_code == 422
    post_form(pages, "/users/surveyor/name", username="team1", full_name="Team One")
    assert post_form(pages, f"/campaigns/{saved['campaign_id']}/name", name="default").status_code == 422
    post_form(pages, f"/campaigns/{saved['campaign_id']}/name", name="Schools 1405")
    assert site.save("surveyor", saved["id"], base_revision=1, storeys=2)["author"] == "Team One"
    assert [one["campaign"] for one in site.buildings()] == ["Schools 1405"]
