import pytest

from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import read_scenario
from sandbox.text.decoding import NotTextError, decode

STEPS = "\nsteps:\n" + "  - order: {side: buy, qty: 100, price: 10}\n" * 60
SAVED = {
    "cp1252": [
        *("Zoë Müller", "José Núñez y François Côté", "Søren Ødegård", "Faë Bélö-Nuçnôvô", "café", "ÉTÉ"),
        *("It\u2019s “fine” \u2013 €5", "João Gonçalves", "Þórður Guðmundsson", "½¢ à £3", "§ 4905", "Größe"),
    ],
    "cp1250": ["Łukasz Wałęsa", "Antonín Dvořák a Jiří Černý"],
    "cp1251": ["Пува Гибоба", "Очередь заявок"],
    "gb18030": ["订单簿的优先顺序", "王小明的订单"],
    "cp950": ["訂單簿的優先順序"],
    "cp932": ["注文の優先順位"],
    "cp949": ["주문의 우선 순위"],
    "cp1253": ["Γιώργος Παπαδόπουλος"],
    "cp1255": ["סדר העדיפויות"],
    "cp1256": ["أولوية الأوامر"],
    "mac-roman": ["José Núñez y François Côté"],
}


@pytest.mark.parametrize(("encoding", "title"), [(page, each) for page in SAVED for each in SAVED[page]])
def test_a_code_page_is_recognised_and_the_guess_is_told(encoding, title):
    data = f"title: {title}{STEPS}".encode(encoding)
    assert read_scenario(data).title == title
    assert f"Line 1 reads “title: {title[:15]}" in decode(data).note


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_note(encoding):
    decoded = decode("王小明, wang@example.edu".encode(encoding))
    assert (decoded.text, decoded.note) == ("王小明, wang@example.edu", "")


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("rest", ["Bélö", "Очередь", "优先顺序"])
def test_a_stray_byte_is_named_and_garbles_nothing(mark, rest):
    data = mark + b"version: 2\ntitle: Fa\xeb " + (rest + STEPS).encode()
    with pytest.raises(ScenarioError, match=f"line 2: .* in “title: Fa\ufffd {rest}” is not UTF-8"):
        read_scenario(data)


def test_a_chosen_code_page_is_used_or_refused():
    assert decode("Işık".encode("cp1254"), "cp1254").text == "Işık"
    with pytest.raises(NotTextError, match="not Western European text"):
        decode(b"a\n\x81\x8d", "cp1252")
