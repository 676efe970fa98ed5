"""Templates are indented for their readers. None of that is sent, so a push is no larger for it."""

import re

from django.template import Origin
from django.template.loaders import filesystem

# Browsers draw no white space beside these.
_BLOCKS = (
    "article aside circle dd details dialog div dl dt fieldset footer form g h1 h2 h3 header legend li line "
    "main nav ol option p path pattern rect section summary table tbody td text th thead tr ul"
)
_BLOCK = f"</?(?:{'|'.join(_BLOCKS.split())})\\b"
_CONTROL = r"\{% *(?:if|elif|else|for|empty|with|load|set|from|macro|end\w+)\b[^%]*%\}|\{#.*?#\}"
_ATTRIBUTES = r"""(?:"[^"]*"|'[^']*'|[^'">])*>"""

_VERBATIM = re.compile(r"(<pre\b.*?</pre>)", re.DOTALL)
_INDENT = re.compile(r"[ \t]*\n\s*")
_CONTROL_LINE = re.compile(rf"^((?:{_CONTROL})+)\n", re.MULTILINE)
_BEFORE_BLOCK = re.compile(rf"\n(?=(?:{_CONTROL})*{_BLOCK})")
_AFTER_BLOCK = re.compile(rf"({_BLOCK}{_ATTRIBUTES}(?:{_CONTROL})*)\n")


def compact(source: str) -> str:
    """A line break becomes a space where it parts words or attributes, and elsewhere nothing."""
    pieces = _VERBATIM.split(source)
    for at in range(0, len(pieces), 2):
        piece = _CONTROL_LINE.sub(r"\1", _INDENT.sub("\n", pieces[at]))
        pieces[at] = _AFTER_BLOCK.sub(r"\1", _BEFORE_BLOCK.sub("", piece)).replace("\n", " ")
    return "".join(pieces)


class Loader(filesystem.Loader):
    def get_contents(self, origin: Origin) -> str:
        source = super().get_contents(origin)
        return compact(source) if origin.name.endswith(".html") else source
