"""What keyboards and pasting do to a value."""

import unicodedata

import regex

INVISIBLE = regex.compile(r"[\p{Default_Ignorable_Code_Point}\u2800]")
_ASCII_OF = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | {0x2212: ord("-"), 0x3002: ord(".")}


def as_ascii(text: str) -> str:
    """Full-width forms, any script's digits and any kind of space as plain ones, less what cannot be seen.

    NFKC would do most of this, but it also reads 10² as 102.
    """
    if text.isascii():
        return text
    seen = INVISIBLE.sub("", text).translate(_ASCII_OF)
    return "".join(" " if each.isspace() else str(unicodedata.decimal(each, each)) for each in seen)


def on_one_line(text: str) -> str:
    """For a message, which should show what its reader saw and no escapes."""
    spaced = (" " if each.isspace() else each for each in INVISIBLE.sub("", text))
    return "".join(each if each.isprintable() else "\ufffd" for each in spaced)
