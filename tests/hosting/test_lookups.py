from datetime import timedelta
from uuid import uuid4

import pytest
from django.http import Http404

from sandbox.classes.models import Assignment
from sandbox.hosting.lookups import look_up, one_or_404, one_or_none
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
