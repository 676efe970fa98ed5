"""The bundled cases, in teaching order. Stored attempts name theirs, so a slug stays as it is."""

from pathlib import Path

from sandbox.cases.reading import read_case

_FILES = sorted((Path(__file__).parent / "bundled").glob("*.yaml"))
TEXTS = {path.stem.partition("-")[2]: path.read_text(encoding="utf-8") for path in _FILES}
CASES = {slug: read_case(text) for slug, text in TEXTS.items()}
