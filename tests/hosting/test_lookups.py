from datetime import timedelta
from uuid import uuid4

import pytest
from django.http import Http404

from sandbox.classes.models import Assignment
from sandbox.hosting.lookups import look_up, one, one_or_404, one_or_none
from sandbox.lessons.models import Attempt
from sandbox.trading.models import TradingSession
from tests.classes.coursework.term import Term


def stored(row):
    return [(value, type(value)) for value in (getattr(row, f.attname) for f in row._meta.concrete_fields)]


def test_a_row_comes_as_it_does_from_a_queryset(desk):
    TradingSession.objects.update(lasts=timedelta(hours=5), series=uuid4(), set_prices=[[1, 2]], frozen=True)
    assert stored(one_or_404(TradingSession, pk=desk.pk)) == stored(TradingSession.objects.get())
    room = Term().problems(graded=True).classroom_id
    (found,) = look_up(Assignment, classroom=room, kind=Assignment.Kind.PROBLEMS, graded=True)
    assert stored(found) == stored(Assignment.objects.get())
    found.save()
    assert Assignment.objects.count() == 1


@pytest.mark.parametrize("owner", [0, None, 10**30])
def test_every_value_must_match(desk, owner):
    assert one_or_none(TradingSession, pk=desk.pk, owner=owner) is None
    with pytest.raises(Http404):
        one_or_404(TradingSession, pk=desk.pk, owner=owner)
    with pytest.raises(TradingSession.DoesNotExist):
        one(TradingSession, pk=desk.pk, owner=owner)


def test_a_related_row_comes_with_it_and_can_narrow_the_search(course, desk, django_assert_num_queries):
    term = Term()
    ann, graded = term.join(), term.lesson(graded=True)
    term.sit(ann, graded)
    attempt = Attempt.objects.get()
    owner = attempt.session.owner_id
    with django_assert_num_queries(1):
        found = one(TradingSession, "attempt", owner=owner, attempt__assignment=graded.pk).attempt
        both = stored(found), stored(found.session)
    assert both == (stored(attempt), stored(attempt.session))
    assert look_up(Attempt, pk=attempt.pk, assignment__isnull=False) == [attempt]
    assert look_up(Attempt, pk=attempt.pk, assignment__isnull=True) == []
    assert look_up(TradingSession, pk=desk.pk, attempt__sealed=True) == []
