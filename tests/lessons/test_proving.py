import pytest

from sandbox.cli import main
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.judging import prove


@pytest.mark.parametrize("slug", sources())
def test_a_bundled_lesson_is_whole_and_true(slug):
    lesson = lesson_from(sources()[slug])
    assert lesson.aim
    assert {page.kind for page in lesson.pages} == {"say", "predict", "task"}
    assert prove(lesson) == []


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("answer: rejected", "answer: filled", "expected filled, actual rejected"),
        ("rejected: It is", "refused: It is", "one of the choices"),
        ("about: orders.p1.status", "about: orders.p1.state", "did you mean orders.p1.status?"),
        ("you.bid: 10.02", "you.bid: 10.03", "does not solve"),
        ("you.bid: 10.02", "you.sold: 0", "already solved"),
    ],
)
def test_check_fails_a_lesson_that_the_engine_contradicts(tmp_path, capsys, right, wrong, cause):
    (tmp_path / "lesson.yaml").write_text(sources()["post-only"].replace(right, wrong))
    assert main(["check", str(tmp_path)]) == 1
    assert cause in capsys.readouterr().out
