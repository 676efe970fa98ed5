"""People's names, compared as they are seen."""

import unicodedata

import regex

from sandbox.text.typed import INVISIBLE

_INVISIBLE = regex.compile(rf"{INVISIBLE.pattern}|[\p{{Cc}}\p{{Cs}}]")
# These shape what is seen: joiners in Persian and emoji, variation selectors, and the tags of a flag.
_SHAPING = regex.compile(r"[\u200c\u200d\p{Variation_Selector}\U000e0020-\U000e007f]")
_APOSTROPHES = str.maketrans("\u2018\u2019\u02bc\u2010\u2011", "'''--")


def tidy(name: str) -> str:
    """As it is kept and shown. It is empty if nothing of it can be seen."""
    words = (
        _INVISIBLE.sub(lambda found: found[0] if _SHAPING.match(found[0]) else "", word)
        for word in name.split()
    )
    seen = (word for word in words if regex.search(r"\P{M}", _INVISIBLE.sub("", word)))
    return unicodedata.normalize("NFC", " ".join(seen))


def folded(name: str) -> str:
    """Equal for two names that a reader would call the same, in any case or width."""
    plain = _INVISIBLE.sub("", tidy(name)).translate(_APOSTROPHES)
    return unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", plain).casefold())
