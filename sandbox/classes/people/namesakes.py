"""Students' names in a list: their order, and those that are shared."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from sandbox.classes.models import Classroom, Enrolment
from sandbox.text.names import folded


def labels(enrolments: Iterable[Enrolment]) -> dict[int, str]:
    """Each name by its seat's key. Namesakes add their student ID, or else the order in which they came."""
    groups = defaultdict(list)
    for enrolment in sorted(enrolments, key=lambda each: each.pk):
        groups[folded(enrolment.name)].append(enrolment)
    return {
        each.pk: f"{each.name} ({each.student_id or number})" if len(group) > 1 else each.name
        for group in groups.values()
        for number, each in enumerate(group, 1)
    }


@lru_cache(maxsize=4096)
def unaccented(text: str) -> str:
    """For searching and sorting, where Émile belongs among the Es."""
    letters = unicodedata.normalize("NFD", folded(text))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _place(student: Enrolment) -> tuple[str, str, int]:
    return unaccented(student.surname or student.name), unaccented(student.name), student.pk


def by_surname(classroom: Classroom) -> list[tuple[Enrolment, str]]:
    """Each student, with a label that tells namesakes apart."""
    students = sorted(classroom.enrolments.all(), key=_place)
    named = labels(students)
    return [(each, named[each.pk]) for each in students]


def alike(one: str, other: str) -> bool:
    """Whether two names may be one person's: in another order, or with a middle name left out."""
    fewer, more = sorted((set(folded(name).replace(",", " ").split()) for name in (one, other)), key=len)
    return fewer == more or (len(fewer) > 1 and fewer < more)
