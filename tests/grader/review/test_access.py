import re

import pytest
from starlette.testclient import TestClient

from grader.review.access import Person, Site

EXAMINER_ONLY = ("/api/tuning", "/api/sign-off", "/api/release", "/api/reports", "/api/boxes")
EXAMINER_ONLY += ("/overview.html", "/reports/", "/paper/")


def every_route(app):
    routes = [
        (method, re.sub(r"\{.*?\}", "1", route.path))
        for route in app.routes
        for method in route.methods - {"HEAD"}
    ]
    assert len(routes) > 50
    return routes


def stranger(team, **headers):
    origin = f"http://{team.site.authorities[0]}"
    return TestClient(team.app, base_url=origin, headers={"origin": origin, **headers})


@pytest.mark.parametrize("cookie", ["", "grader-8000=", "grader-8000=guess"])
def test_no_route_answers_without_the_token(team, cookie):
    with stranger(team, cookie=cookie) as client:
        for method, path in [*every_route(team.app), ("GET", "/nothing"), ("GET", "/?token=ü")]:
            assert client.request(method, path).status_code == 401, path


def test_the_token_becomes_a_cookie_that_scripts_cannot_read(team):
    response = stranger(team).get(team.site.link(team.site.people[1]))
    assert "HttpOnly" in response.headers["set-cookie"]
    assert "default-src 'none'" in response.headers["content-security-policy"]
    assert "unsafe" not in response.headers["content-security-policy"]
    assert response.headers["cache-control"] == "no-store"


def test_another_host_is_refused_even_with_the_token(team):
    del team.a.http.headers["origin"]
    for host in ("elsewhere.invalid:8000", "127.0.0.1:8001", ""):
        assert team.a.http.get("/api/status", headers={"host": host}).status_code == 403
    assert team.a.http.get("/api/status", headers={"host": "localhost:8000"}).status_code == 200


def test_only_the_app_itself_may_write(team):
    for origin in ("http://elsewhere.invalid", "http://127.0.0.1:8001", "null"):
        response = team.a.http.post("/api/leave", json={"tab": "x"}, headers={"origin": origin})
        assert response.status_code == 403
    del team.a.http.headers["origin"]
    assert team.a.http.post("/api/leave", json={"tab": "x"}).status_code == 403


def test_tutors_can_neither_tune_nor_release(team):
    for method, path in every_route(team.app):
        status = team.a.http.request(method, path).status_code
        assert (status == 403) == (path.startswith(EXAMINER_ONLY) or path == "/api/files"), path


@pytest.mark.parametrize(
    "path",
    [
        "/static/..%2Fapp.py",
        "/reports/..%2Fgrader.sqlite",
        "/reports/..%2Fsheets.pdf",
        "/pictures/..%2F..%2Fexam.yaml",
        "/pictures/unknown",
        "/results.json",
    ],
)
def test_only_what_belongs_to_a_screen_is_served(team, path):
    assert team.examiner.http.get(path).status_code == 404


@pytest.mark.parametrize(
    "body", [b"", b"[]", b"{", b'{"tab": 1}', b"[" * 10**5, b" " * 3 * 10**6], ids=len
)
def test_no_body_crashes_a_route(team, body):
    for method, path in every_route(team.app):
        if method == "POST" and path not in ("/api/reports", "/api/files"):
            assert team.examiner.http.post(path, content=body).json() == {"refused": "malformed"}


def test_links_name_the_address_as_browsers_send_it():
    person = Person("tutor", token="t")
    assert Site("::1", 8000, [person]).link(person) == "http://[::1]:8000/?token=t"
    assert Site("Office", 443, [person], tls=True).link(person) == "https://office/?token=t"
