"""What the people of a site were shown, kept for a later release to be held to.

Nothing kept may depend on the date, so new deadlines are long past or absent.
"""

import re
from html import unescape

from django.utils.html import strip_tags

TEACHER = "teacher"
LEADING = 8  # figures of a page; those further down are mostly in its advice
MONEY = r"\N{MINUS SIGN}?\$[\d,]+\.\d+"


def words(page):
    """A page's text, without the site's frame."""
    assert page.status in (200, 204), page.path
    content = re.sub(r"(?s)^.*?(?=<main)", "", page.text)
    return " ".join(unescape(strip_tags(content.replace("<", " <"))).split())


def found(pattern, page):
    match = re.search(pattern, page.text)
    assert match, (pattern, words(page))
    return match[match.lastindex or 0]


def send(browser, path, **fields):
    """A post that must be accepted."""
    page = browser.post(path, **fields)
    assert page.status in (200, 204), (path, page.status)
    assert not re.search(r'class="(notice )?error"(?![^>]*hidden)[^>]*>\s*[^<\s]', page.text), words(page)
    return page


class Keeper:
    def __init__(self, server):
        self.server, self.browsers, self.files = server, {}, {}
        self.facts = {"people": {}, "shown": [], "hidden": [], "next": []}
        self.posts, self.finally_exact = [], []

    def admit(self, name, browser, link=None):
        """They come back by their personal link, or else by signing in."""
        self.browsers[name], self.facts["people"][name] = browser, link
        return browser

    def exactly(self, *paths):
        """Files that the teacher downloads."""
        for path in paths:
            download = self.browsers[TEACHER].get(path)
            assert download.status == 200, path
            self.facts["exactly"][path] = download.text

    def shows(self, who, path, *patterns):
        """Match figures and people's own words, since a later release may reword the page."""
        page = words(self.browsers[who].get(path))
        for pattern in patterns:
            texts = list(dict.fromkeys(re.findall(pattern, page)))[:LEADING]
            assert texts, (pattern, page)
            self.facts["shown"] += [[who, path, text] for text in texts]

    def hides(self, who, path, text):
        assert text not in words(self.browsers[who].get(path))
        self.facts["hidden"].append([who, path, text])

    def later(self, who, path, pattern="", **fields):
        """A post to make after the backup, and in each later release, and what to keep of its answer."""
        self.posts.append((who, path, pattern, fields))

    def carry_on(self):
        """What the kept work leads to in the release that stored it."""
        for who, path, pattern, fields in self.posts:
            answer = words(self.browsers[who].post(path, **fields))
            match = re.search(pattern, answer)
            assert match, (pattern, answer)
            self.facts["next"].append([who, path, fields, match[0]])
        self.facts["at last"] = {path: self.browsers[TEACHER].get(path).text for path in self.finally_exact}
