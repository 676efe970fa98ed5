"""Form fields for a file's nested values: groups, and rows that can be added, moved and dropped."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from sandbox.hosting.refusals import sentence
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Parser

Posted = Iterator[tuple[str, str]]
NOTHING = "nothing"  # ticked for a list that is given, and empty


@dataclass
class Sheet:
    """What a browser would post, or did, with what is wrong with it."""

    data: dict[str, list[str]]
    errors: dict[str, str] = field(default_factory=dict)
    focus: str = ""

    @classmethod
    def of(cls, posted: Posted) -> "Sheet":
        sheet = cls({})
        for name, text in posted:
            sheet.data.setdefault(name, []).append(text)
        return sheet

    def get(self, name: str) -> str:
        return self.data.get(name, [""])[-1].replace("\r\n", "\n").replace("\0", "").strip()

    def rows(self, name: str) -> list[str]:
        return [
            row
            for row in dict.fromkeys(self.data.get(f"{name}-rows", ()))
            if row.isdecimal() and len(row) < 6
        ]

    def rearrange(self, request: str) -> None:
        """`add NAME`, `drop NAME ROW` or `raise NAME ROW`."""
        verb, name, which = [*request.split(), "", "", ""][:3]
        rows = self.data[f"{name}-rows"] = self.rows(name)
        self.focus = name
        if verb == "add":
            rows.append(str(max(map(int, rows), default=-1) + 1))
            self.focus = f"{name}-{rows[-1]}"
            self.data[f"{self.focus}-kind"] = [self.get(f"{name}-adding")]
        elif which in rows:
            at = rows.index(which)
            rows.remove(which)
            if verb == "raise":
                rows.insert(max(at - 1, 0), which)


def within(name: str, key: str) -> str:
    return f"{name}-{key}" if name else key


@dataclass
class Field:
    """`fold` names the closed section that holds it. `read` gives None for a field that was left empty."""

    key: str
    label: str = ""
    help: str = ""
    _: KW_ONLY
    fold: str = ""
    required: bool = False

    def post(self, value: Any, name: str) -> Posted:
        yield name, value

    def read(self, sheet: Sheet, name: str) -> Any:
        return sheet.get(name) or None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        error = sheet.errors.get(name, "")
        return {
            "field": self,
            "name": name,
            "value": sheet.get(name),
            "error": error,
            "filled": any(sheet.data.get(name, ())),
            "open": bool(error) or sheet.focus == name,
        }


@dataclass
class Text(Field):
    """One line, or `lines` of them, or one of some `choices`. `suggest` names a list on the page."""

    _: KW_ONLY
    parse: Parser = str
    lines: int = 0
    choices: Mapping[str, str] | None = None
    suggest: str = ""
    wide: bool = False

    def read(self, sheet: Sheet, name: str) -> Any:
        if text := sheet.get(name):
            try:
                self.parse(text)
            except ValueError as error:
                sheet.errors[name] = sentence(error)
        return text + "\n" * ("\n" in text) or None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        value, options = sheet.get(name), None
        if self.choices is not None:
            options = dict(self.choices) if self.required else {"": "\N{EN DASH}", **self.choices}
            if value:  # it may be in another spelling
                options.setdefault(value, value)
        lines = self.lines or 2 * ("\n" in value)
        return super().view(sheet, name) | {"widget": "text", "options": options, "lines": lines}


@dataclass
class Lines(Text):
    """A list, with an item on each line."""

    def post(self, value: Any, name: str) -> Posted:
        yield name, "\n".join(" ".join(item.split()) for item in value)

    def read(self, sheet: Sheet, name: str) -> Any:
        return [line.strip() for line in sheet.get(name).splitlines() if line.strip()] or None


@dataclass
class Tick(Field):
    def post(self, value: Any, name: str) -> Posted:
        yield name, "true" * values.flag(value)

    def read(self, sheet: Sheet, name: str) -> Any:
        return "true" if sheet.get(name) else None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        return super().view(sheet, name) | {"widget": "tick"}


@dataclass
class Ticks(Field):
    """Any of some `choices`. In a file, `true` is all of them."""

    _: KW_ONLY
    choices: Mapping[str, str]

    def post(self, value: Any, name: str) -> Posted:
        if isinstance(value, str):
            yield from ((name, choice) for choice in self.choices if values.flag(value))
        else:
            yield from ((name, values.keyword(choice)) for choice in value or [NOTHING])

    def read(self, sheet: Sheet, name: str) -> Any:
        ticked = [choice for choice in self.choices if {choice, "on"} & {*sheet.data.get(name, ())}]
        return [choice for choice in ticked if choice != NOTHING] if ticked else None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        return super().view(sheet, name) | {"widget": "ticks", "ticked": sheet.data.get(name, ())}


@dataclass
class Group(Field):
    _: KW_ONLY
    fields: Sequence[Field]

    def post(self, value: Any, name: str) -> Posted:
        for each in self.fields:
            if value and each.key in value:
                yield from each.post(value[each.key], within(name, each.key))

    def read(self, sheet: Sheet, name: str) -> Any:
        read = ((each.key, each.read(sheet, within(name, each.key))) for each in self.fields)
        found = {key: value for key, value in read if value is not None}
        # A list to choose from gives a value whether or not anyone has touched it.
        unasked = {f.key for f in self.fields if f.required and getattr(f, "choices", None)}
        if not self.required and not any(value for key, value in found.items() if key not in unasked):
            return None
        for each in self.fields:
            if each.required and each.key not in found:
                sheet.errors.setdefault(within(name, each.key), "This is needed.")
        return found

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        folds: dict[str, list[dict[str, Any]]] = {}
        for each in self.fields:
            folds.setdefault(each.fold, []).append(each.view(sheet, within(name, each.key)))
        sections = [{"title": title, "items": items, **_summary(items)} for title, items in folds.items()]
        return {"widget": "group", "field": self, "name": name, "sections": sections, **_summary(sections)}


def _summary(items: list[dict[str, Any]]) -> dict[str, bool]:
    return {state: any(item[state] for item in items) for state in ("filled", "open")}


@dataclass
class OneOf(Field):
    """A step, as a mapping from its kind to its value."""

    _: KW_ONLY
    kinds: Mapping[str, Field]

    def post(self, value: Any, name: str) -> Posted:
        ((kind, inner),) = value.items()
        yield f"{name}-kind", kind
        yield from self.kinds[kind].post(inner, name)

    def _kind(self, sheet: Sheet, name: str) -> str:
        return kind if (kind := sheet.get(f"{name}-kind")) in self.kinds else next(iter(self.kinds))

    def read(self, sheet: Sheet, name: str) -> Any:
        kind = self._kind(sheet, name)
        return (value := self.kinds[kind].read(sheet, name)) and {kind: value}

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        kind = self._kind(sheet, name)
        return self.kinds[kind].view(sheet, name) | {"kind": kind}


@dataclass
class Rows(Field):
    """A list. One that is `required` is kept even when empty, as is one whose tick for `none` is set."""

    _: KW_ONLY
    item: Field
    none: str = ""

    def post(self, value: Any, name: str) -> Posted:
        if self.none and not value:
            yield name, "true"
        for number, row in enumerate(value):
            yield f"{name}-rows", str(number)
            yield from self.item.post(row, f"{name}-{number}")

    def read(self, sheet: Sheet, name: str) -> Any:
        rows = [found for row in sheet.rows(name) if (found := self.item.read(sheet, f"{name}-{row}"))]
        return rows if rows or self.required or sheet.get(name) else None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        rows = [self.item.view(sheet, f"{name}-{row}") | {"row": row} for row in sheet.rows(name)]
        own = super().view(sheet, name)
        opened = own["open"] or sheet.focus.startswith(f"{name}-") or _summary(rows)["open"]
        return own | {"widget": "rows", "rows": rows, "filled": bool(rows) or own["filled"], "open": opened}


@dataclass
class Keyed(Rows):
    """A mapping, as rows whose field `key` is the key. A row with only the field `alone` is that value."""

    _: KW_ONLY
    alone: str = ""
    blank: str | None = None  # stands for `alone` where that is left empty

    def post(self, value: Any, name: str) -> Posted:
        rows = [
            {"key": key} | (inner if isinstance(inner, dict) else {self.alone: inner})
            for key, inner in (value or {}).items()
        ]
        return super().post(rows, name)

    def read(self, sheet: Sheet, name: str) -> Any:
        found = {}
        for row in super().read(sheet, name) or ():
            with suppress(KeyError):  # a row with no key already has its error
                if (key := row.pop("key")) in found:
                    sheet.errors[name] = f"{values.quoted(key)} is listed twice."
                if self.blank is not None:
                    row.setdefault(self.alone, self.blank)
                found[key] = row[self.alone] if list(row) == [self.alone] else row
        return found if found or self.required else None
