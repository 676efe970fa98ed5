"""`brut-sandbox check`: run scenario and lesson files and read case files, with no database or server."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from sandbox.cases.reading import is_case, read_case
from sandbox.questions.judging import notes, prove
from sandbox.questions.reading import read_lesson
from sandbox.questions.variants import prove_variants
from sandbox.scenarios.document import MAX_BYTES, parse, read_text
from sandbox.scenarios.nodes import ScenarioError

PASSED, FAILED, UNREADABLE = 0, 1, 2


def check(paths: Iterable[Path]) -> int:
    """Print each fault and note as `file:line: cause`, and return the exit status."""
    results = [_check_file(file) for path in paths for file in _files(path)]
    passed, failed, unreadable = (results.count(result) for result in (PASSED, FAILED, UNREADABLE))
    print(f"Checked {len(results)}: {passed} hold, {failed} do not, {unreadable} could not be read")
    return max(results)


def _files(path: Path) -> Iterator[Path]:
    """A folder's YAML files, less hidden ones. A folder with none stands for itself, and is an error."""
    found = [
        file
        for file in (path.rglob("*") if path.is_dir() else ())
        if file.suffix.lower() in (".yaml", ".yml")
        and file.is_file()
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
    ]
    yield from sorted(found) or [path]


def _check_file(path: Path) -> int:
    try:
        with path.open("rb") as file:
            source = file.read(MAX_BYTES + 1)
        if note := read_text(source).note:
            print(f"{path}: note: {note}")
        if is_case(parse(source)):
            read_case(source)
            return PASSED
        lesson = read_lesson(source)
        faults = prove(lesson) or prove_variants(source, lesson)
    except OSError as error:
        print(f"{path}: {'this folder holds no .yaml files' if path.is_dir() else error.strerror}")
        return UNREADABLE
    except ScenarioError as error:
        print(f"{path}:{error.line}: {error.cause}")
        return UNREADABLE
    for line, cause in faults:
        print(f"{path}:{line}: {cause}")
    for line, cause in () if faults else notes(lesson):
        print(f"{path}:{line}: note: {cause}")
    return FAILED if faults else PASSED
