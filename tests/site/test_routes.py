import pytest

from tests.cast import EVERYONE, INSTRUCTORS, STAFF, let_in

ROUTES = {
    **{
        f"get {{lesson}}{path}": ["owner"]
        for path in (
            "",
            "heading/",
            "text/",
            "steps/1/",
            "steps/0/",
            "steps/0/say/",
            "steps/0/quote/",
            "download/",
        )
    },
    **{
        f"post {{lesson}}{path}": ["owner"]
        for path in ("", "heading/", "text/", "steps/0/", "steps/0/task/", "publish/", "preview/", "share/")
    },
    **{f"post {{room}}{path}": INSTRUCTORS for path in ("", "change/")},
    "get {room}markets/new/": STAFF,
    "get {room}work/": ["student", "classmate"],
    "get {attempt}": ["student"],
    "post {attempt}": ["student"],
    "post {attempt}undo/": ["student"],
    "get /sessions/{session}/": ["student"],
    "get /watched/{session}/": STAFF,
    "get /watched/{session}/scenario.yaml": STAFF,
    "post /watched/{session}/place/": [],
    "get /teach/": [*STAFF, "instructor"],
    "post /teach/new/": [*STAFF, "instructor"],
    "post /teach/new/{session}/": [],
    "get /classes/new/": [*STAFF, "instructor"],
    "get /classes/": EVERYONE,
}


@pytest.mark.parametrize(("route", "allowed"), ROUTES.items(), ids=ROUTES)
def test_who_may_use_a_route(cast, route, allowed):
    assert let_in(cast, route) == set(allowed)
