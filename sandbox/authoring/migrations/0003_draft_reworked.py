from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("authoring", "0002_draft_edition"),
    ]

    operations = [
        migrations.AddField(
            model_name="draft",
            name="reworked",
            field=models.JSONField(default=list),
        ),
    ]
