from datetime import UTC, datetime, time
from typing import Any

from django.db import migrations, models

import sandbox.authoring.models
from sandbox.lessons.catalogue import sources, stored_lesson


def date_and_pin(apps: Any, _: Any) -> None:
    """A due date becomes the end of that day, and a lesson keeps the text that it has now."""
    for assignment in apps.get_model("classes", "Assignment").objects.select_related("draft"):
        assignment.deadline = assignment.due and datetime.combine(assignment.due, time(23, 59, 59), UTC)
        assignment.source = sources().get(assignment.slug, "")
        if assignment.draft and (version := assignment.draft.versions.order_by("number").last()):
            assignment.source, assignment.edition = version.source, assignment.draft.edition
        if assignment.source and (lesson := stored_lesson(assignment.source, assignment.edition)):
            assignment.title, assignment.out_of = lesson.scenario.title, len(lesson.questions)
        assignment.save()


class Migration(migrations.Migration):
    dependencies = [
        ("authoring", "0003_draft_reworked"),
        ("classes", "0004_terms"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="assignment",
            name="assigned_once",
        ),
        migrations.AddField(
            model_name="assignment",
            name="edition",
            field=models.PositiveSmallIntegerField(default=sandbox.authoring.models.latest_edition),
        ),
        migrations.AddField(
            model_name="assignment",
            name="released",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="source",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="classroom",
            name="reshaped",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="submission",
            name="by_hand",
            field=models.FloatField(null=True),
        ),
        migrations.AddField(
            model_name="submission",
            name="note",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["assignment", "revision"], name="changed_since"),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("kind", "lesson")),
                fields=("classroom", "slug", "graded"),
                name="set_once_in_each_mode",
            ),
        ),
        migrations.RunPython(date_and_pin),
    ]
