"""Sending a roster, and saying how it is to be read. The file travels with its preview, and is not stored."""

import base64
import zlib
from typing import Any

from django import forms

from sandbox.classes.roster.columns import LABELS, NAMING
from sandbox.classes.roster.reading import Table, read_table
from sandbox.hosting.refusals import sentence
from sandbox.screen.fields import Form
from sandbox.text.decoding import CODE_PAGES

MAX_BYTES = 1024 * 1024


class ListForm(Form):
    file = forms.FileField(
        required=False,
        label="A file",
        help_text="CSV or .xlsx.",
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
    )
    pasted = forms.CharField(
        required=False,
        strip=False,
        label="Or paste the list",
        help_text="A student on each line. Names alone will do, and so will cells from a spreadsheet.",
        widget=forms.Textarea({"rows": 8, "spellcheck": "false"}),
    )

    def clean(self) -> None:
        if self.errors:
            return
        upload, pasted = self.cleaned_data["file"], self.cleaned_data["pasted"]
        if bool(upload) == bool(pasted.strip()):
            raise forms.ValidationError(f"Choose a file or paste the list{', not both' if upload else ''}.")
        self.sent = upload.read(MAX_BYTES + 1) if upload else pasted.encode()
        try:
            if len(self.sent) > MAX_BYTES:
                raise ValueError("it is larger than 1 MiB; delete the columns of marks, and save it again")
            read_table(self.sent)
        except ValueError as error:
            self.add_error("file" if upload else "pasted", sentence(error))


class ReadingForm(Form):
    """Raises ValueError if `sent` holds no table."""

    packed = forms.CharField(widget=forms.HiddenInput)
    code_page = forms.ChoiceField(
        label="Alphabet",
        choices=CODE_PAGES.items(),
        help_text="The file does not say which it uses. If names look wrong below, try another.",
    )
    adopt = forms.BooleanField(required=False)
    drop = forms.BooleanField(required=False)

    def __init__(self, sent: bytes, posted: dict[str, Any] | None = None) -> None:
        chosen = (posted or {}).get("code_page", "")
        try:
            self.table: Table = read_table(sent, chosen if chosen in CODE_PAGES else "")
            self.misread = ""
        except ValueError as error:
            self.table, self.misread = read_table(sent), sentence(error)
        usual = {f"column-{at}": field for at, field in enumerate(self.table.fields)}
        known = {"packed": base64.b64encode(zlib.compress(sent)).decode(), "code_page": self.table.code_page}
        super().__init__(usual | ({"adopt": True} if posted is None else posted) | known)
        self.fields["code_page"].required = False
        choices = [("", "Not used"), *LABELS.items()]
        for at, heading in enumerate(self.table.headings):
            self.fields[f"column-{at}"] = forms.ChoiceField(
                label=heading[:40] or f"Column {at + 1}",
                choices=choices,
                required=False,
            )

    @property
    def columns(self) -> list[tuple[forms.BoundField, str]]:
        """Each column's choice, and something that it holds."""
        rows = [cells for _, cells in self.table.rows[:20]]
        fullest = max(rows, key=lambda cells: sum(map(bool, cells[:8])))
        return [(self[f"column-{at}"], cell[:40]) for at, cell in enumerate(fullest)]

    def clean(self) -> None:
        self.chosen = [self.cleaned_data.get(f"column-{at}", "") for at in range(len(self.table.fields))]
        if self.misread:
            self.add_error("code_page", self.misread)
        if not NAMING & {*self.chosen}:
            raise forms.ValidationError("Say which column holds the students' names.")
        if twice := [label for field, label in LABELS.items() if self.chosen.count(field) > 1]:
            raise forms.ValidationError(f"Two columns are marked {twice[0]}. Choose one.")


def unpacked(packed: str) -> bytes:
    try:
        return zlib.decompressobj().decompress(base64.b64decode(packed), MAX_BYTES)
    except (ValueError, zlib.error):
        raise ValueError("the list was damaged on its way; send it again") from None
