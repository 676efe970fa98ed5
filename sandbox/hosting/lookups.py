"""Rows found by the values of their own fields, for the requests that a whole class sends at once.

Django takes longer to build such a query than to run it, so each is built once.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.base import ModelState
from django.http import Http404

M = TypeVar("M", bound=models.Model)


class _Query(NamedTuple):
    sql: str
    wanted: list[Any]  # the fields that are given
    names: list[str]  # of all the columns
    converters: list[tuple[int, Callable[..., Any], Any]]


@cache
def _query(model: type[models.Model], given: tuple[str, ...]) -> _Query:
    connection, meta = connections[DEFAULT_DB_ALIAS], model._meta
    quote, fields = connection.ops.quote_name, list[Any](meta.concrete_fields)
    wanted: list[Any] = [meta.pk if name == "pk" else meta.get_field(name) for name in given]
    sql = (
        f"SELECT {', '.join(quote(field.column) for field in fields)} FROM {quote(meta.db_table)} "
        f"WHERE {' AND '.join(f'{quote(field.column)} = %s' for field in wanted)}"
    )
    converters = [
        (at, convert, column)
        for at, column in enumerate(field.get_col(meta.db_table) for field in fields)
        for convert in connection.ops.get_db_converters(column) + column.get_db_converters(connection)
    ]
    return _Query(sql, wanted, [field.attname for field in fields], converters)


def look_up(model: type[M], **values: object) -> list[M]:
    """As `list(model.objects.filter(**values))`. A foreign key is given as its id, and None finds nothing."""
    connection, query = connections[DEFAULT_DB_ALIAS], _query(model, tuple(values))
    given = zip(query.wanted, values.values(), strict=True)
    with connection.cursor() as cursor:
        try:
            cursor.execute(query.sql, [field.get_db_prep_value(value, connection) for field, value in given])
        except OverflowError:  # SQLite's word for a number that no row can hold
            return []
        rows = [list(row) for row in cursor.fetchall()]
    for row in rows:
        for at, convert, column in query.converters:
            row[at] = convert(row[at], column, connection)
    return [_instance(model, query.names, row) for row in rows]


def _instance(model: type[M], names: list[str], row: list[Any]) -> M:
    """As unpickling makes one, without the work of `Model.__init__`."""
    made, state = model.__new__(model), ModelState()
    state.adding, state.db = False, DEFAULT_DB_ALIAS
    vars(made).update(zip(names, row, strict=True), _state=state)
    return made


def one_or_none(model: type[M], **values: object) -> M | None:
    return next(iter(look_up(model, **values)), None)


def one_or_404(model: type[M], **values: object) -> M:
    if (found := one_or_none(model, **values)) is None:
        raise Http404
    return found
