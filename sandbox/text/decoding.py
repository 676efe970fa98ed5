"""From a file's bytes to its text. Every upload comes through here."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

import chardet
import regex

WESTERN = "cp1252"
# What Windows and Excel save as, where a file is not Unicode.
CODE_PAGES = {
    WESTERN: "Western European",
    "mac-roman": "Western European (Mac)",
    "cp1250": "Central European",
    "cp1257": "Baltic",
    "cp1254": "Turkish",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp874": "Thai",
    "gb18030": "Simplified Chinese",
    "big5hkscs": "Traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
_LATIN = (WESTERN, "mac-roman", "cp1250", "cp1257", "cp1254")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]")
# Not Western: a sign inside a word, a run without ASCII, or an accented capital after a small letter.
_NOT_WESTERN = regex.compile(
    r"\p{L}[\xa1-\xbf\xd7\xf7\u2020-\u2022\u02c6--[\xad\xb4\xb7]]\p{L}|[\xa1-\xff]{4}"
    r"|\p{Ll}[\p{Lu}--A-Z]|\p{L}\u0178",
    regex.V1,
)
_MARGIN = 1.5  # how much a Western reading's odds gain if it looks sound, and lose if not


class NotTextError(ValueError):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")
        self.line, self.cause = line, cause


class Decoded(NamedTuple):
    """A file does not say which `code_page` it is in, so whoever sent it must be shown the `note`."""

    text: str
    code_page: str = ""

    @property
    def note(self) -> str:
        found = self.code_page and re.search(r"[^\0-\x7f]", self.text)
        if not found:
            return ""
        line, shown = _around(self.text, found.start())
        return (
            f"the file is not in UTF-8, and was read as {CODE_PAGES[self.code_page]}. "
            f"Line {line} reads “{shown}”. If that is wrong, save the file as UTF-8"
        )


def decode(data: bytes, code_page: str = "") -> Decoded:
    """In the encoding that the file marks; else UTF-16 by its zero bytes, UTF-8, or a code page."""
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), ""):
        return Decoded(_strictly(data, marked))
    start = data[:2000]
    if 0 in start[:2] or start.count(0) > len(start) // 4:
        return Decoded(
            _strictly(data, "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be")
        )
    with suppress(UnicodeDecodeError):
        return Decoded(data.decode())
    if not code_page:
        sample = _sample(data)
        if _mostly_utf8(sample) or not (code_page := _likeliest(sample)):
            return Decoded(_strictly(data, "utf-8"))
    return Decoded(_strictly(data, code_page), code_page)


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        at = len(error.object[: error.start].decode(encoding, "replace"))
        line, shown = _around(error.object.decode(encoding, "replace"), at)
        name = CODE_PAGES.get(encoding) or encoding[:6].upper().rstrip("-")
        raise NotTextError(
            line, f"the byte shown as \ufffd in “{shown}” is not {name} text; retype it, and save as UTF-8"
        ) from None


def _around(text: str, at: int) -> tuple[int, str]:
    """The number of a character's line, and a little of that line."""
    before = re.split(r"[\r\n]", text[max(at - 20, 0) : at])[-1]
    near = before + re.split(r"[\r\n]", text[at : at + 30])[0]
    line = (text.count("\n", 0, at) or text.count("\r", 0, at)) + 1
    return line, "".join(each if each.isprintable() else " " for each in near).strip()


def _sample(data: bytes) -> bytes:
    """The first lines that are not ASCII, since only they tell one encoding from another."""
    first = _BEYOND_ASCII.search(data)
    start = data.rfind(b"\n", 0, first.start()) + 1 if first else 0
    lines = data[start : start + 1_000_000].splitlines()
    return b"\n".join([line for line in lines if not line.isascii()][:200])


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(errors="replace")
    stray = text.count("\ufffd")
    # A pair of bytes in a Chinese file is often sound UTF-8 too, but then it is not a Latin letter.
    latin = len(regex.findall(r"[\xa0-\u017f\p{General_Punctuation}]", text))
    return latin >= stray or sum(not each.isascii() for each in text) > 3 * stray


def _likeliest(sample: bytes) -> str:
    guesses = chardet.detect_all(
        sample, ignore_threshold=True, include_encodings=CODE_PAGES, compat_names=False
    )
    odds = {codecs.lookup(each["encoding"]).name: each["confidence"] for each in guesses if each["encoding"]}
    with suppress(UnicodeDecodeError):
        if _NOT_WESTERN.search(sample.decode(WESTERN)):
            odds[WESTERN] = odds.get(WESTERN, 0) / _MARGIN
        else:
            odds = {page: odds[page] for page in _LATIN if page in odds}
            odds[WESTERN] = odds.get(WESTERN, 0) * _MARGIN + 0.01
    return max((page for page in CODE_PAGES if page in odds), key=odds.__getitem__, default="")
