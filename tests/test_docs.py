import re

import pytest

from tests.server import CHECKOUT

PAGES = [CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md"))]
EXAMPLES = re.findall(r"```python\n(.*?)```", (CHECKOUT / "docs/engine.md").read_text(), re.DOTALL)


@pytest.mark.parametrize("code", EXAMPLES, ids=range(len(EXAMPLES)))
def test_a_notebook_example_prints_what_its_last_comment_says(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines()[-1] == code.rpartition("  # ")[2].strip()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!\w+:|/)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), (name, anchor)


def test_the_readme_lists_every_page():
    assert {*re.findall(r"docs/([\w-]+\.md)", PAGES[0].read_text())} == {page.name for page in PAGES[1:]}
