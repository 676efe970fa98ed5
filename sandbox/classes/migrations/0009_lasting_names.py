from collections import Counter
from typing import Any

from django.db import migrations, models


def number_repeats(apps: Any, _editor: Any) -> None:
    seen: Counter[tuple[object, ...]] = Counter()
    for each in apps.get_model("classes", "Assignment").objects.defer("source").order_by("pk"):
        key = each.classroom_id, (each.title or each.slug).casefold(), each.kind == "skill", each.graded
        seen[key] += 1
        if seen[key] > 1:
            each.occurrence = seen[key]
            each.save(update_fields=["occurrence"])


class Migration(migrations.Migration):
    dependencies = [
        ("classes", "0008_invitation"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="occurrence",
            field=models.PositiveSmallIntegerField(default=1),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="roster_name",
            field=models.CharField(blank=True, max_length=60),
        ),
        migrations.RunPython(number_repeats, migrations.RunPython.noop),
    ]
