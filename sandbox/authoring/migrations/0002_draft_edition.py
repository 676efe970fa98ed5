"""All that release 1.0.0 stored is under the first edition of the rules."""

from django.db import migrations, models

from sandbox.authoring.models import latest_edition


class Migration(migrations.Migration):
    dependencies = [("authoring", "0001_initial")]

    operations = [
        migrations.AddField("draft", "edition", models.PositiveSmallIntegerField(default=1)),
        migrations.AlterField("draft", "edition", models.PositiveSmallIntegerField(default=latest_edition)),
    ]
