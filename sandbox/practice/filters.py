"""What a lesson's recap needs of practice, and a problem's words as HTML."""

from html import unescape

from django import template
from django.utils.html import strip_tags
from django.utils.safestring import SafeString
from markdown_it import MarkdownIt

from sandbox.problems import SKILLS, Skill

register = template.Library()
_markdown = MarkdownIt("js-default")  # raw HTML and script links off


@register.filter
def skills_taught(lesson: str) -> list[Skill]:
    return [skill for skill in SKILLS if lesson in skill.lessons]


@register.filter
def paragraphs(text: str) -> SafeString:
    return SafeString(_markdown.render(text))


def plain(text: str) -> str:
    return " ".join(unescape(strip_tags(paragraphs(text))).split())
