"""An assignment keeps its lesson's title. For those there already, an attempt knows it."""

from typing import Any

from django.db import migrations, models


def store_titles(apps: Any, _: Any) -> None:
    assignments = apps.get_model("classes", "Assignment").objects
    for slug, title in list(
        apps.get_model("lessons", "Attempt").objects.values_list("slug", "title").distinct()
    ):
        assignments.filter(slug=slug).update(title=title)


class Migration(migrations.Migration):
    dependencies = [("classes", "0002_live_markets"), ("lessons", "0003_stored_scores")]

    operations = [
        migrations.AddField("assignment", "title", models.TextField(blank=True)),
        migrations.RunPython(store_titles, migrations.RunPython.noop),
    ]
