"""The bundled lessons, in the order of their file names."""

from functools import cache, lru_cache
from pathlib import Path

from sandbox.lessons.reading import Lesson, read_lesson


@cache
def sources() -> dict[str, str]:
    """Each lesson's text, by the part of its file name after the number."""
    paths = sorted((Path(__file__).parent / "course").glob("*.yaml"))
    return {path.stem.partition("-")[2]: path.read_text(encoding="utf-8") for path in paths}


@lru_cache(maxsize=64)
def lesson_from(source: str) -> Lesson:
    return read_lesson(source)
