import pytest

from sandbox.questions.writing import plain
from sandbox.scenarios.document import parse
from sandbox.scenarios.hashes import as_meant

MEANT = {
    "text: Order #1 is first": {"text": "Order #1 is first"},
    "text: ALFA's #1, then #2  # a comment": {"text": "ALFA's #1, then #2"},
    "text: Café 😀 #1\nwhy: So is #2": {"text": "Café 😀 #1", "why": "So is #2"},
    'text: Say "no" to #1': {"text": 'Say "no" to #1'},
    "text: First comes\n  #1 and then\n  order #2.": {"text": "First comes #1 and then order #2."},
    "- cancel: #1\n- cancel: #2 # late": [{"cancel": "#1"}, {"cancel": "#2"}],
    "answer: #2, #1": {"answer": "#2, #1"},
    "- replace: {id: #1, qty: 5}": [{"replace": {"id": "#1", "qty": "5"}}],
    "- replace:\n    id: #1\n    qty: 5": [{"replace": {"id": "#1", "qty": "5"}}],
    "hints: [Look at #1, #2 is next]": {"hints": ["Look at #1", "#2 is next"]},
    "hints:\n  - #1 is first\n  - Then #2": {"hints": ["#1 is first", "Then #2"]},
    "wrong:\n  #2, #1: No, #1 is first\n  #3: No": {"wrong": {"#2, #1": "No, #1 is first", "#3": "No"}},
    "choices: {#1: a, #2: b}": {"choices": {"#1": "a", "#2": "b"}},
    "say: {title: A,\n  text: See #1}": {"say": {"title": "A", "text": "See #1"}},
    "trades:\n  - {buy: #1, sell: #2}": {"trades": [{"buy": "#1", "sell": "#2"}]},
}
COMMENTS = (
    "#1 opens\ntitle: A # about #1",
    "title: A #todo",
    "title: A  #1 of the course",
    "steps: #1 first\n  - advance: 1s #2 later\n  #3 is gone\n  - order: {qty: 1} #4",
    "steps: #1 first\n- cancel: a #2",
    "- order: #1\n    side: buy #1 in line\n    qty: 100 #2",
    "- #1\n  cancel: a",
    "- order: {side: buy, #1 in line\n    qty: 100}",
    "answer: 200 #1 fills first",
    'text: "Order #1" #2',
    "text: | #1\n  Order #1: it's\n  #2 too\nwhy: x",
    "text: Words\n#1. Next part\nwhy: x",
    "goal:\n  you.pegged: yes #1",
    "wrong:\n  #1 is the usual slip\n  100: No",
)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(("text", "meant"), MEANT.items())
def test_an_id_in_a_file_is_taken_as_meant(text, meant, end):
    text = "\ufeff" + text.replace("\n", end)
    assert plain(parse(text.encode())) == plain(parse(as_meant(text))) == meant
    assert as_meant(text).count("\n") == text.count("\n")


@pytest.mark.parametrize("text", COMMENTS)
def test_a_comment_stays_one(text):
    assert as_meant(text) == text


def test_stored_text_reads_as_it_did():
    assert plain(parse("text: Order #1 is first")) == {"text": "Order"}
