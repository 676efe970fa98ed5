"""Store each attempt's title, questions and scores. The text is read as release 1.0.0 wrote it."""

import re
from typing import Any

import yaml
from django.db import migrations, models


def _fields(mapping: dict[str, Any]) -> dict[str, Any]:
    return {re.sub(r"[\s_-]+", "_", key.strip().lower()): value for key, value in mapping.items()}


def _outline(source: str) -> tuple[str, list[tuple[str, str]]]:
    """The title, and the kind and title of each teaching step."""
    text = re.sub("\r\n?", "\n", source.lstrip("\ufeff").rstrip("\x1a")).replace("\xa0", " ")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    lesson = _fields(next(filter(None, yaml.load_all(text, loader))))
    steps = (each for step in lesson["steps"] for each in _fields(step).items())
    pages = [
        (kind, _fields(page)["title"].strip()) for kind, page in steps if kind in ("say", "predict", "task")
    ]
    return lesson["title"].strip(), pages


def store_scores(apps: Any, _: Any) -> None:
    attempts = apps.get_model("lessons", "Attempt").objects
    outlines: dict[str, tuple[str, list[tuple[str, str]]]] = {}
    for pk in list(attempts.values_list("pk", flat=True)):
        attempt = attempts.get(pk=pk)
        if attempt.source not in outlines:
            outlines[attempt.source] = _outline(attempt.source)
        attempt.title, pages = outlines[attempt.source]
        attempt.steps = len(pages)
        attempt.questions = [[index, title] for index, (kind, title) in enumerate(pages) if kind != "say"]
        attempt.reached = max([attempt.page, *map(int, attempt.results)])
        passed = [result for result in attempt.results.values() if result["passed"]]
        attempt.first_try, attempt.final = sum(not result["wrong"] for result in passed), len(passed)
        attempt.save()


class Migration(migrations.Migration):
    dependencies = [("lessons", "0002_attempt_results")]

    operations = [
        migrations.AddField("attempt", "title", models.TextField(default=""), preserve_default=False),
        migrations.AddField(
            "attempt", "steps", models.PositiveIntegerField(default=0), preserve_default=False
        ),
        migrations.AddField("attempt", "questions", models.JSONField(default=list), preserve_default=False),
        migrations.AddField("attempt", "practice", models.BooleanField(default=False)),
        migrations.AddField("attempt", "reached", models.PositiveIntegerField(default=0)),
        migrations.AddField("attempt", "behind", models.BooleanField(default=False)),
        migrations.AddField("attempt", "everything", models.BooleanField(default=False)),
        migrations.AddField("attempt", "first_try", models.PositiveIntegerField(default=0)),
        migrations.AddField("attempt", "final", models.PositiveIntegerField(default=0)),
        migrations.RunPython(store_scores, migrations.RunPython.noop),
    ]
