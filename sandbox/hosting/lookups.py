"""Rows found by the values of their fields, for the requests that a whole class sends at once.

Django takes longer to build such a query than to run it, so each is built once.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.base import ModelState
from django.db.models.expressions import RawSQL
from django.http import Http404

M = TypeVar("M", bound=models.Model)
_IS_NULL = "__isnull"


class _Query(NamedTuple):
    sql: str
    wanted: dict[str, Any]  # the field of each parameter
    converters: list[tuple[int, Callable[..., Any], Any]]


@cache
def _columns(model: type[models.Model]) -> list[str]:
    return [field.attname for field in model._meta.concrete_fields]


def _field(model: type[models.Model], path: str) -> Any:
    name, _, rest = path.partition("__")
    field: Any = model._meta.pk if name == "pk" else model._meta.get_field(name)
    return _field(field.related_model, rest) if rest else field


@cache
def _query(model: type[models.Model], related: str, given: tuple[str | tuple[str, object], ...]) -> _Query:
    connection, paths = connections[DEFAULT_DB_ALIAS], _columns(model)
    if related:
        paths = paths + [f"{related}__{name}" for name in _columns(_field(model, related).related_model)]
    # Each parameter is its own name, by which its value is found later.
    terms = dict((each, RawSQL("%s", [each])) if isinstance(each, str) else each for each in given)
    sql, names = model._default_manager.filter(**terms).values_list(*paths).query.sql_with_params()
    if connection.vendor == "sqlite":  # with no statistics, it might begin from the wrong table
        sql = sql.replace(" INNER JOIN ", " CROSS JOIN ")
    fields = (_field(model, path) for path in paths)
    converters = [
        (at, convert, column)
        for at, column in enumerate(field.get_col(field.model._meta.db_table) for field in fields)
        for convert in connection.ops.get_db_converters(column) + column.get_db_converters(connection)
    ]
    named = sql % tuple(f"%({name})s" for name in names)  # which Django is quicker to pass on than places
    return _Query(named, {name: _field(model, name) for name in map(str, names)}, converters)


def look_up(model: type[M], related: str = "", /, **values: object) -> list[M]:
    """As `list(model.objects.filter(**values).select_related(related))`, for a `related` row that is sure.

    The model's own fields must narrow the search, since it begins there. A foreign key is given as its id.
    None finds nothing, and the only lookup is `__isnull`.
    """
    shape = tuple((name, values[name]) if name.endswith(_IS_NULL) else name for name in values)
    connection, query = connections[DEFAULT_DB_ALIAS], _query(model, related, shape)
    given = {name: field.get_db_prep_value(values[name], connection) for name, field in query.wanted.items()}
    with connection.cursor() as cursor:
        try:
            cursor.execute(query.sql, given)
        except OverflowError:  # SQLite's word for a number that no row can hold
            return []
        rows = [list(row) for row in cursor.fetchall()]
    found = []
    for row in rows:
        for at, convert, column in query.converters:
            row[at] = convert(row[at], column, connection)
        found.append(_instance(model, cells := iter(row)))
        if related:
            setattr(found[-1], related, _instance(_field(model, related).related_model, cells))
    return found


def _instance(model: type[M], cells: Iterator[Any]) -> M:
    """As unpickling makes one, without the work of `Model.__init__`. It takes only its own cells."""
    made, state = model.__new__(model), ModelState()
    state.adding, state.db = False, DEFAULT_DB_ALIAS
    vars(made).update(zip(_columns(model), cells, strict=False), _state=state)
    return made


def one_or_none(model: type[M], related: str = "", /, **values: object) -> M | None:
    return next(iter(look_up(model, related, **values)), None)


def one_or_404(model: type[M], related: str = "", /, **values: object) -> M:
    if (found := one_or_none(model, related, **values)) is None:
        raise Http404
    return found


def one(model: type[M], related: str = "", /, **values: object) -> M:
    """As `model.objects.get(**values)`."""
    if (found := one_or_none(model, related, **values)) is None:
        raise model.DoesNotExist  # type: ignore[attr-defined]
    return found
