from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("lessons", "0003_stored_scores"),
    ]

    operations = [
        migrations.AddField(
            model_name="attempt",
            name="variant",
            field=models.TextField(default=""),
        ),
    ]
