"""Students who share a name."""

from collections import defaultdict
from collections.abc import Iterable

from sandbox.classes.models import Enrolment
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


def alike(one: str, other: str) -> bool:
    """Whether two names may be one person's: in another order, or with a middle name left out."""
    fewer, more = sorted((set(folded(name).replace(",", " ").split()) for name in (one, other)), key=len)
    return fewer == more or (len(fewer) > 1 and fewer < more)
