"""Finding a rule or a term by its number or its words."""

from msgspec.structs import replace

from sandbox.rules.glossary import Term, terms
from sandbox.rules.reference import Filing, Section, filings


def _holds(query: str, *texts: str) -> bool:
    """Every word of the query, in any order, with or without hyphens."""
    text = " ".join(texts).casefold().replace("-", " ")
    return all(word in text for word in query.casefold().replace("-", " ").split())


def filings_about(query: str) -> list[Filing]:
    """The filings cut down to the provisions that match. An empty query matches all."""
    found = []
    for filing in filings():
        cut = (_matching(section, query, filing.title) for section in filing.sections)
        if sections := tuple(section for section in cut if section.provisions):
            found.append(replace(filing, sections=sections))
    return found


def _matching(section: Section, query: str, heading: str) -> Section:
    kept = (
        each
        for each in section.provisions
        if _holds(query, heading, each.name, each.title, each.text, *each.readings)
    )
    return replace(section, provisions=tuple(kept))


def terms_about(query: str) -> list[Term]:
    return [term for term in terms() if query and _holds(query, term.name, *term.also)]
