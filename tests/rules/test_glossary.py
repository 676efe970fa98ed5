import re

import pytest
from django.template import Context, Template
from django.utils.html import escape
from django.utils.safestring import SafeString

from sandbox.explaining.labels import LABELS
from sandbox.rules.glossary import terms
from sandbox.rules.glossing import glossed
from sandbox.rules.links import slug_of
from sandbox.rules.reference import provisions

LINK = re.compile(r'<a class="term" href="/glossary/#([\w-]+)">(.*?)</a>', re.DOTALL)


def marks(text, *which):
    return {words: slug for slug, words in LINK.findall(glossed(text, *which))}


@pytest.mark.django_db
def test_every_term_has_an_anchor_and_a_definition_to_fetch(client):
    page, definitions = client.get("/glossary/").text, client.get("/glossary/terms.json").json()
    for term in terms():
        assert page.count(f' id="{term.slug}"') == 1
        assert escape(term.means) in page
        assert definitions[term.slug] == {"name": term.name, "means": term.means}


def test_a_definition_is_short_and_its_rule_has_a_page():
    for term in terms():
        assert term.means.endswith("."), term.name
        assert term.means.count(". ") <= 1, term.name
        assert not term.rule or slug_of(term.rule) in provisions(), term.name


def test_every_spelling_leads_to_its_own_term():
    for term in terms():
        for spelling in (term.name, *term.also):
            assert marks(spelling) == {spelling: term.slug}
        for form in term.forms:
            words = re.sub(r".*\[|\].*", "", form)
            assert marks(f"({re.sub(r'[][]', '', form)})", "all").get(words) == term.slug, form


def test_the_screens_labels_are_terms():
    plain = {"Buy", "Sell", "Cancelled", "Expired", "Rejected", "On open", "On close", "UTP exchange"}
    assert {label for label in LABELS.values() if not marks(label)} == plain


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Your bid is in the book, with 100 shares.", {}),
        ("Reserve is hidden, and reserves trade last.", {"Reserve": "reserve"}),
        (
            "A Super Aggressive Cross, a Super Aggressive Cross.",
            {"Super Aggressive Cross": "super-aggressive-cross"},
        ),
        ("Cross the street: someone crosses the gap in the market.", {}),
        ("It would lock or cross a quote.", {"lock": "locked-market", "cross": "crossed-market"}),
        ("Your order to buy 1 at $1.00, Cross", {"Cross": "cross-order"}),
        ("Hunter bought from Anna Hunter's offer, and Peg sold.", {}),
        ("You sold to James' Hunter.", {"Hunter": "hunter"}),
        ("It was preserved, and spread over a red-tape day.", {}),
        ("Its time\nstamp is new.", {"time\nstamp": "time-stamp"}),
    ],
)
def test_only_a_terms_first_use_in_its_own_sense_is_marked(text, found):
    assert marks(text) == found


def test_everyday_words_are_marked_on_request():
    assert marks("Your bid met ALFA's offer. We offer more.", "all") == {"bid": "bid", "offer": "offer"}
    assert marks("Bids") == {"Bids": "bid"}
    with pytest.raises(ValueError, match='takes "all" or no argument, not "some"'):
        glossed("Bids", "some")


def test_plain_text_stays_text():
    drawn = Template("{{ text|glossed }}").render(Context({"text": "<b>Al & Co</b>'s reserve <i>"}))
    assert LINK.sub(r"[\2]", drawn) == "&lt;b&gt;Al &amp; Co&lt;/b&gt;&#x27;s [reserve] &lt;i&gt;"


def test_html_keeps_its_tags_links_code_and_headings():
    html = (
        '<h2>Reserve</h2><p title="a > NBBO"><a href="/tape/">the <em>tape</em></a> <code>latency</code> '
        "&amp; <strong>{}</strong> {}</p><table><tr><th>Market</th><td>reserve</td></tr></table>"
    )
    drawn = glossed(SafeString(html.format("Hunter", "reserve")))
    assert LINK.sub(r"[\2]", drawn) == html.format("[Hunter]", "[reserve]")
