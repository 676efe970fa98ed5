"""Every field on the site that takes a number, as people type and paste one."""

import pkgutil
import re
from importlib import import_module
from pathlib import Path

import pytest
from django import forms
from msgspec.json import encode

import sandbox
from engine import Settings
from sandbox.questions.parts import shown_by
from sandbox.screen.fields import NumberField, Parsed, WholeField, whole_number
from sandbox.screen.forms import QuoteForm
from sandbox.screen.session_forms import MarketForm
from sandbox.screen.ticket import TicketForm
from tests.text.test_typed import wide

ROOT = Path(sandbox.__file__).parents[1]
SPACES = " \xa0\u202f\u2009\u3000"


def descendants(kind):
    return {each for child in kind.__subclasses__() for each in (child, *descendants(child))}


def every_field():
    for module in pkgutil.walk_packages(sandbox.__path__, "sandbox."):
        if "forms" in Path(module.module_finder.find_spec(module.name).origin).read_text(encoding="utf-8"):
            import_module(module.name)
    ours = (form for form in descendants(forms.BaseForm) if form.__module__.startswith("sandbox."))
    made = TicketForm(encode(Settings()).decode(), True, shown_by(None)), QuoteForm(Settings()), MarketForm()
    fields = {form: getattr(form, "base_fields", {}) for form in ours} | {type(x): x.fields for x in made}
    return {
        f"{form.__module__}.{form.__name__}.{name}": field
        for form in fields
        for name, field in fields[form].items()
    }


def outcome(field, text):
    try:
        return field.clean(text)
    except forms.ValidationError as error:
        return error


def takes(field, text):
    return not isinstance(outcome(field, text), Exception | str)


FIELDS = every_field()
NUMERIC = {
    name: field
    for name, field in sorted(FIELDS.items())
    if isinstance(field, forms.IntegerField)
    or (isinstance(field, Parsed) and any(takes(field, text) for text in ("1", "10:30", "5s")))
}


def test_the_walk_finds_the_fields():
    found = {".".join(name.split(".")[-2:]) for name in NUMERIC}
    assert {"MarkForm.mark", "TicketForm.qty", "SheetForm.count", "RecordingForm.since"} <= found


@pytest.mark.parametrize("field", NUMERIC.values(), ids=NUMERIC)
def test_a_field_takes_a_number_however_it_was_typed(field):
    plain = next(text for text in ("12", "1", "10:30", "5s") if takes(field, text))
    for typed in (wide(plain), f"\u200e{plain}\u200b", f"\ufeff{plain}\xa0", f"\u202a{plain}\u202c"):
        assert field.clean(typed) == field.clean(plain)
    if takes(field, "1000"):
        assert {field.clean(f"1{space}000") for space in SPACES} == {field.clean("1000")}
    assert str(outcome(field, "\u200b")) == str(outcome(field, ""))
    assert field.widget.__class__ is not forms.NumberInput


@pytest.mark.parametrize("text", ["1\xa000x", "\u200b?\u202f\x07", "1\t2\n3"], ids=ascii)
def test_no_field_shows_an_escape(text):
    refusals = {name: outcome(field, text) for name, field in FIELDS.items()}
    said = {name: " ".join(each.messages) for name, each in refusals.items() if isinstance(each, Exception)}
    assert said.keys() >= NUMERIC.keys()
    assert {name: words for name, words in said.items() if re.search(r"\\[xutn]", words)} == {}


def test_no_page_makes_a_number_field_of_its_own():
    """The walk cannot see a field that a form adds as it is made, or that a template writes out."""
    stock = re.compile(
        r'forms\.(Integer|Float|Decimal)Field\(|NumberInput|type="number"|(int|float)\(request\.(GET|POST)'
    )
    paths = [*ROOT.glob("sandbox/**/*.py"), *ROOT.glob("templates/**/*.html")]
    assert [path.name for path in paths if stock.search(path.read_text(encoding="utf-8"))] == []


def test_a_mark_takes_a_decimal_comma_only_where_it_cannot_be_a_thousand():
    assert [NumberField().clean(text) for text in ("2,5", "2.75", "1,000", "0")] == [2.5, 2.75, 1000, 0]
    for field, text in ((NumberField(), "2,5000"), (WholeField(), "1,5"), (WholeField(), "1.000")):
        with pytest.raises(forms.ValidationError, match="is ambiguous"):
            field.clean(text)


def test_a_number_in_an_address_or_a_button():
    texts = ("1\xa0000", wide("12"), "\u200b7", "-1", "x", None, "1" * 10)
    assert [whole_number(text, 5) for text in texts] == [1000, 12, 7, 5, 5, 5, 5]
