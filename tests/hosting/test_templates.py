import pytest
from django.template.loader import get_template

from sandbox.hosting.templates import compact


@pytest.mark.parametrize(
    ("written", "sent"),
    [
        (
            "<tr>\n  {% for x in xs %}\n    <td>\n      {{ x }}\n    </td>\n  {% endfor %}\n</tr>\n",
            "<tr>{% for x in xs %}<td>{{ x }}</td>{% endfor %}</tr>",
        ),
        ("<p>\n  <b>two</b>\n  <i>words</i>\n</p>", "<p><b>two</b> <i>words</i></p>"),
        ("one\n  {% if x %}\n    two\n  {% endif %}\nthree", "one {% if x %}two {% endif %}three"),
        ('<div id="a"\n     title="b > c">\n  d\n</div>', '<div id="a" title="b > c">d</div>'),
        ("<progress></progress>\n  of it", "<progress></progress> of it"),
        ("<pre>a\n  b</pre>", "<pre>a\n  b</pre>"),
    ],
)
def test_indentation_is_not_sent_and_words_stay_apart(written, sent):
    assert compact(written) == sent


def test_pages_are_loaded_compact_and_email_as_written():
    assert "\n " not in get_template("challenges/debrief.html").template.source
    assert "\n\nIf you did not" in get_template("registration/password_reset_email.txt").template.source
