"""From a file's bytes to a tree of nodes: the one place that parses YAML."""

import re

import yaml

from sandbox.pacing import paced
from sandbox.scenarios.hashes import LOADER, as_meant
from sandbox.scenarios.nodes import Node, ScenarioError
from sandbox.scenarios.values import quoted
from sandbox.text.decoding import Decoded, NotTextError, decode

MAX_BYTES = 32 * 1024 * 1024
MAX_STEPS = 300_000  # a full session with its cancels; and the longest that any list or mapping may be
MAX_VALUES = 4_000_000
MAX_DEPTH = 16

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ITEM = re.compile(r"^ {0,4}- ", re.MULTILINE)


def read_text(data: bytes) -> Decoded:
    try:
        return decode(data)
    except NotTextError as error:
        raise ScenarioError(error.line, error.cause) from None


def parse(source: bytes | str) -> Node:
    """Bytes are someone's file, whose ids are taken `as_meant`. Text is ours, and reads as it was stored."""
    if len(source) > MAX_BYTES:
        raise ScenarioError(1, f"the file is larger than the limit of {MAX_BYTES // 2**20} MiB")
    text = source if isinstance(source, str) else read_text(source).text
    # Old Windows tools end a file with Ctrl-Z, and text pasted from a web page has no-break spaces.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise ScenarioError(line, f"a control character (U+{ord(control[0]):04X}); is this a text file?")
    if text.count("\n") > MAX_STEPS and len(_ITEM.findall(text)) > MAX_STEPS:
        raise ScenarioError(1, f"the file has more than the limit of {MAX_STEPS:,} steps")
    try:
        return _compose(text if isinstance(source, str) else as_meant(text))
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(text, error) from None


def _syntax_error(text: str, error: yaml.MarkedYAMLError) -> ScenarioError:
    lines = text.split("\n")
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    if re.match(r"[ -]*\t", lines[at]):
        return ScenarioError(at + 1, "a tab is used to indent; use spaces")
    if lines[at].startswith("```"):
        return ScenarioError(at + 1, "this is a Markdown code fence; remove the lines of ```")
    cause = error.problem or "it cannot be read"
    if "nesting depth" in cause:  # libyaml reads ahead, and can meet its own limit before we meet ours
        return ScenarioError(at + 1, _TOO_DEEP)
    if error.context and error.context_mark:
        cause += f" ({error.context} that starts on line {error.context_mark.line + 1})"
    if "mapping values" in cause:
        cause += "; check the indent, and put text that holds ': ' in quotes"
    return ScenarioError(at + 1, f"not valid YAML: {cause}")


def _compose(text: str) -> Node:
    """Build the tree from the parser's events, so that limits apply before the work is done."""
    documents: list[Node] = []
    open_nodes = [Node(documents)]
    key: Node | None = None
    previous = None
    for seen, event in enumerate(paced(yaml.parse(text, LOADER))):
        if isinstance(event, yaml.CollectionEndEvent):
            open_nodes.pop()
        if not isinstance(event, yaml.NodeEvent):
            previous = None
            continue
        node = _node(event)
        parent = open_nodes[-1].value
        if len(parent) >= MAX_STEPS or seen > MAX_VALUES:
            raise node.error(f"the file is past the limit of {MAX_STEPS:,} steps or {MAX_VALUES:,} values")
        if isinstance(parent, list):
            parent.append(node)
        elif isinstance(parent, dict):
            if key is None:
                key = _key(node, parent, event, previous, text)
            else:
                node.line = key.line
                parent[str(key.value)] = node
                key = None
        previous = event
        if not isinstance(node.value, str):
            open_nodes.append(node)
            if len(open_nodes) > MAX_DEPTH + 1:
                raise node.error(_TOO_DEEP)
    documents = [document for document in documents if document.value != ""]
    if not documents:
        raise ScenarioError(1, "the file is empty")
    if len(documents) > 1:
        raise documents[1].error("a second document starts here; keep one scenario in a file")
    return documents[0]


def _node(event: yaml.NodeEvent) -> Node:
    line = event.start_mark.line + 1 if event.start_mark else 0
    if event.anchor is not None:
        raise ScenarioError(line, "anchors and aliases (& and *) are not allowed; write the value out")
    if getattr(event, "tag", None) is not None:
        raise ScenarioError(line, "tags (!) are not allowed; put text that starts with ! in quotes")
    if isinstance(event, yaml.ScalarEvent):
        return Node(event.value, line)
    return Node([] if isinstance(event, yaml.SequenceStartEvent) else {}, line)


def _key(
    node: Node, parent: dict[str, Node], event: yaml.Event, previous: yaml.Event | None, text: str
) -> Node:
    if not isinstance(node.value, str):
        raise node.error("a field's name must be plain text")
    if node.value[:1].isdigit() and isinstance(previous, yaml.ScalarEvent) and previous.value[-1:].isdigit():
        end, start = previous.end_mark, event.end_mark
        joined = f"{previous.value},{node.value}"
        if end and start and end.line == start.line and text[start.index : start.index + 1] != ":":
            raise node.error(
                f"{quoted(joined)} is ambiguous: inside braces a comma ends the value. "
                'Write a thousand as 1000 or "1,000", and decimals with a point'
            )
    if node.value in parent:
        raise node.error(
            f"the key {quoted(node.value)} is repeated; it is also on line {parent[node.value].line}"
        )
    return node
