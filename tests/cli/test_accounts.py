import httpx
import pytest

from tests.support.commands import larzeh, serving
from tests.support.site import PASSWORD


@pytest.mark.slow
def test_a_user_and_token_made_by_command_work_until_disabled(site):
    env = {"LARZEH_DATA": str(site.data)}
    larzeh("user", "add", "team1", "--role", "viewer", "--password-stdin", stdin=b"first secret\r\n", env=env)
    [token] = larzeh("token", "team1", env=env).stdout.decode().splitlines()
    api = site.client("/api/v1", headers={"Authorization": f"Bearer {token}"})
    assert api.get("/summary").status_code == 200
    larzeh("user", "reset-password", "team1", "--password-stdin", stdin=b"second secret\n", env=env)
    assert (
        site.client().post("/login", data={"username": "team1", "password": "second secret"}).status_code
        == 303
    )
    larzeh("user", "disable", "team1", env=env)
    assert api.get("/summary").status_code == 401
    assert "no user named nobody" in larzeh("token", "nobody", env=env, expect=1).stderr


@pytest.mark.slow
def test_the_first_start_prints_a_link_that_works_once(tmp_path):
    with serving("--port", 0, "--data", tmp_path) as server, httpx.Client(trust_env=False) as client:
        server.stderr.readline()
        link = server.stderr.readline().strip()
        form = {"username": "office", "password": PASSWORD, "password_again": PASSWORD, "demo": "yes"}
        assert client.post(f"{link}x", data=form).status_code == 404
        assert client.post(link, data=form).headers["location"] == "/dashboard"
        assert client.get(f"{server.url}/api/v1/summary").json()["total"] == 240
        assert client.post(link, data=form | {"username": "second"}).status_code == 404


@pytest.mark.slow
def test_a_port_in_use_is_named(site):
    assert (
        f"Cannot serve on 127.0.0.1:{site.port}"
        in larzeh("serve", "--port", site.port, "--data", site.data, expect=1).stderr
    )
