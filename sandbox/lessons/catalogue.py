"""The bundled lessons, in the order of their file names."""

from functools import cache, lru_cache
from pathlib import Path

from engine.editions import LATEST
from sandbox.questions.pages import Lesson
from sandbox.questions.reading import read_lesson
from sandbox.scenarios.hashes import as_meant
from sandbox.scenarios.nodes import ScenarioError

FOLDER = Path(__file__).parent / "course"


@cache
def sources() -> dict[str, str]:
    """Each lesson's text, by the part of its file name after the number."""
    paths = sorted(FOLDER.glob("*.yaml"))
    return {path.stem.partition("-")[2]: as_meant(path.read_text(encoding="utf-8")) for path in paths}


@lru_cache(maxsize=768)  # in graded work, each student has their own
def lesson_from(source: str, edition: int = LATEST) -> Lesson:
    return read_lesson(source, edition)


def stored_lesson(source: str, edition: int) -> Lesson | None:
    """None for text that an earlier release stored and that this one cannot read."""
    try:
        return lesson_from(source, edition)
    except ScenarioError:
        return None
