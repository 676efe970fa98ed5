"""What importing a roster would do to a class's seats, and doing it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from msgspec import Struct

from sandbox.classes.models import Classroom, Enrolment, changed
from sandbox.classes.people import records
from sandbox.classes.roster.reading import IDENTIFIERS, Student
from sandbox.text.names import folded
from sandbox.visitors.models import Visitor

_KEPT = ("name", "surname", *IDENTIFIERS, "section")


class Match(Struct, frozen=True):
    """A student of the list, and their seat if they have one. `changes` has each field's new value."""

    student: Student
    seat: Enrolment | None
    changes: dict[str, str]

    @property
    def adopts(self) -> bool:
        """Whether a student who joined by themself is taken to be this one."""
        return self.seat is not None and not self.seat.rostered

    @property
    def unchanged(self) -> bool:
        return self.seat is not None and not (self.changes or self.adopts)

    @property
    def was(self) -> list[str]:
        return [old for field in self.changes if field != "surname" and (old := getattr(self.seat, field))]


class Plan(Struct, frozen=True):
    """`missing` are on the class's roster and not on the list."""

    matches: list[Match]
    missing: list[Enrolment]
    seats: int  # that the class has now

    @property
    def new(self) -> list[Student]:
        return [match.student for match in self.matches if match.seat is None]

    @property
    def updated(self) -> list[Match]:
        return [match for match in self.matches if match.changes or match.adopts]

    @property
    def unchanged(self) -> int:
        return sum(match.unchanged for match in self.matches)

    @property
    def never_came(self) -> list[Enrolment]:
        return [seat for seat in self.missing if not seat.arrived]


def _key(person: Student | Enrolment, field: str) -> str:
    """A spreadsheet may have dropped an id's leading zeros since the last import."""
    value: str = getattr(person, field).casefold()
    return value.lstrip("0") or value


def plan_for(classroom: Classroom, students: Sequence[Student], *, adopt: bool) -> Plan:
    """Match by any identifier first. With `adopt`, a name also finds a student who joined by themself."""
    seats = list(classroom.enrolments.order_by("pk"))
    free, found = {seat.pk: seat for seat in seats}, dict[Student, Enrolment]()

    def pair(key: Callable[[Student | Enrolment], str], fits: Callable[[Student, Enrolment], bool]) -> None:
        waiting = defaultdict(list)
        for seat in free.values():
            waiting[key(seat)].append(seat)
        for student in students:
            if student not in found and key(student):
                fitting = (seat for seat in waiting[key(student)] if seat.pk in free and fits(student, seat))
                if taken := next(fitting, None):
                    found[student] = free.pop(taken.pk)

    for at, field in enumerate(IDENTIFIERS):
        firmer = IDENTIFIERS[:at]
        pair(partial(_exact, field=field), partial(_agree, fields=firmer))
        pair(partial(_key, field=field), partial(_agree, fields=firmer))
    for name in (_listed_name, _name):
        pair(name, lambda student, seat: seat.rostered and _agree(student, seat, IDENTIFIERS))
    if adopt:  # only where nobody else, in the class or on the list, has that name
        names = Counter(map(_name, students)) + Counter(map(_name, seats))
        pair(_name, lambda student, seat: not seat.rostered and names[_name(seat)] == 2)
    matches = [Match(each, found.get(each), _changes(each, found.get(each))) for each in students]
    return Plan(matches, [seat for seat in free.values() if seat.rostered], len(seats))


def _exact(person: Student | Enrolment, field: str) -> str:
    return str(getattr(person, field))


def _name(person: Student | Enrolment) -> str:
    return folded(person.name)


def _listed_name(person: Student | Enrolment) -> str:
    return folded(getattr(person, "roster_name", "") or person.name)


def _agree(student: Student, seat: Enrolment, fields: Sequence[str]) -> bool:
    keys = ((_key(student, field), _key(seat, field)) for field in fields)
    return all(listed == held for listed, held in keys if listed and held)


def _changes(student: Student, seat: Enrolment | None) -> dict[str, str]:
    """A blank cell takes nothing away, and neither do an id's lost zeros.

    A name that staff gave stays until the list's own changes.
    """
    renamed = seat and seat.roster_name and folded(seat.roster_name) == _name(student)
    fields = [field for field in _KEPT if not (renamed and field in ("name", "surname"))]
    values = ((field, getattr(student, field), getattr(seat, field)) for field in fields if seat)
    return {field: new for field, new, old in values if new and old != new.rjust(len(old), "0")}


def seat_students(classroom: Classroom, plan: Plan) -> None:
    """In the transaction that made the plan, so that nobody is seated twice."""
    visitors = Visitor.objects.bulk_create(Visitor() for _ in plan.new)
    Enrolment.objects.bulk_create(
        Enrolment(
            classroom=classroom,
            visitor=visitor,
            rostered=True,
            arrived=False,
            **{field: getattr(student, field) for field in _KEPT},
        )
        for student, visitor in zip(plan.new, visitors, strict=True)
    )
    for match in plan.updated:
        assert match.seat is not None
        details = {field: new for field, new in match.changes.items() if field != "name"}
        if "name" in match.changes:
            details["roster_name"] = ""
        classroom.enrolments.filter(pk=match.seat.pk).update(rostered=True, **details)
    changed(classroom.pk)


def rename_and_drop(plan: Plan, *, drop: bool) -> None:
    """After that transaction, since both wait for the class's markets."""
    for match in plan.updated:
        if match.seat and "name" in match.changes:
            records.rename(match.seat, match.student.name)
    for seat in plan.never_came if drop else ():
        records.remove(seat)
