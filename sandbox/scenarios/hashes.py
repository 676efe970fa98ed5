"""Order ids look like YAML comments. Where `#1` was meant as text, this puts it in quotes."""

import re
from collections.abc import Iterator

import yaml

from sandbox.pacing import paced
from sandbox.scenarios import steps
from sandbox.scenarios.values import keyword

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_STAND_IN = "\ue000"
_ID = re.compile(r"(?<=[\s\[{,])#(?=\d)")
_COMMENT = re.compile(r"(?<=\s)#(?!\d)")
_QUOTED = re.compile(r"""(?<![^\s\[{,])(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')""")
_LINE = re.compile(r"( *(?:- +)*)(?:([^\s#\[{][^:#]*):(?: +|$))?(.*)")
_ID_AS_KEY = re.compile(r"#\d+(?:, *#\d+)*:(?: |$)")
_KEYED_BY_ID = ("choices", "wrong", "orders")
# These take no sentence, so whatever follows their value is a comment.
_ONE_WORD = {
    *(*steps.ORDER_FIELDS, *steps.QUOTE_FIELDS, *steps.SIMPLE_STEPS, *steps.MARKET_FIELDS),
    *(*steps.VENUE_FIELDS, *steps.PARTICIPANT_FIELDS, "status", "tier", "buy", "sell", "order", "rule"),
    *("about", "fact", "highlight", "show", "vary"),
}
_NO_SENTENCE = re.compile(r"[-$<>= ]*[\d.,]+|true|false|none|[|>][-+\d]*", re.IGNORECASE)


def as_meant(text: str) -> str:
    """The same lines, with quotes round each value that YAML would cut short at an id."""
    if not _ID.search(text) or _STAND_IN in text:
        return text
    mark, body = ("\ufeff", text[1:]) if text[0] == "\ufeff" else ("", text)
    masked = "".join(_masked(re.findall(r"[^\r\n]*(?:\r\n?|\n|$)", body)))
    pieces, done = [mark], 0
    try:
        for token in paced(yaml.scan(masked, LOADER)):
            if isinstance(token, yaml.ScalarToken) and token.plain and _STAND_IN in token.value:
                start, end = token.start_mark.index, token.end_mark.index
                pieces += [body[done:start], "'", body[start:end].replace("'", "''"), "'"]
                done = end
    except yaml.YAMLError:
        return text
    return "".join([*pieces, body[done:]])


def _masked(lines: list[str]) -> Iterator[str]:
    above: list[tuple[int, str, str]] = []  # the indent, key and value of each line that this one is under
    for number, line in enumerate(paced(lines)):
        bare = _QUOTED.sub(lambda match: '"' * len(match[0]), line.rstrip())
        bare = _COMMENT.split(bare)[0].rstrip()
        parts = _LINE.fullmatch(bare)
        if parts is None or not bare or bare[0] == "#":
            yield line
            continue
        lead, key, value = parts[1], keyword(parts[2] or ""), parts[3]
        indent = len(lead) - len(lead.lstrip())
        while above and above[-1][0] >= indent + ("-" in lead and not above[-1][2]):
            above.pop()
        _, over, begun = above[-1] if above else (0, "", "")
        own_line = not lead.strip() and not key and value.startswith("#")
        if own_line:
            runs_on = begun and over not in _ONE_WORD and not _NO_SENTENCE.fullmatch(begun)
            meant = (runs_on and begun[-1] not in '}]"') or (over in _KEYED_BY_ID and _ID_AS_KEY.match(value))
        else:
            above.append((len(lead) if key else indent, key, value))
            meant = not value.startswith("#") or not _opens_block(lines, number, len(lead), keyed=bool(key))
        for found in _ID.finditer(bare, parts.start(3)) if meant else ():
            if _is_comment(key or over, bare[parts.start(3) : found.start()], bare[found.end() :]):
                break
            line = line[: found.start()] + _STAND_IN + line[found.end() :]
        yield line


def _opens_block(lines: list[str], number: int, column: int, *, keyed: bool) -> bool:
    """Whether a line's value is on the lines below it."""
    below = (lines[n] for n in range(number + 1, len(lines)) if lines[n].strip()[:1] not in ("", "#"))
    following = next(below, "")
    indent = len(following) - len(following.lstrip())
    return indent > column or (indent == column and (not keyed or following.lstrip().startswith("- ")))


def _is_comment(key: str, before: str, after: str) -> bool:
    """`before` and `after` are the value on each side of a `#`."""
    value = before.strip()
    if value.endswith(",") and (value[0] in "[{" or key in _ONE_WORD):
        return " " in after and not re.search(r"[\]}:]|,$", after)
    if not value or value.endswith((",", ":")):
        return False
    if value[0] in "[{":
        return value.count("[") + value.count("{") <= value.count("]") + value.count("}")
    whole = (
        value[0] == '"' or key in _ONE_WORD or re.match(r"[a-z]+\.\w", key) or _NO_SENTENCE.fullmatch(value)
    )
    return bool(whole) or before.endswith("  ")
