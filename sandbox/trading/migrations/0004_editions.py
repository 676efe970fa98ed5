import json

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def name_the_first_edition(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """Release 1.0.0 had one edition, and did not name it. Settings that cannot be read stay as they are."""
    sessions = apps.get_model("trading", "TradingSession").objects
    for pk, market in list(sessions.values_list("pk", "market")):
        try:
            named = {"edition": 1} | json.loads(market)
        except (ValueError, TypeError):
            continue
        sessions.filter(pk=pk).update(market=json.dumps(named))


class Migration(migrations.Migration):
    dependencies = [
        ("trading", "0003_frozen_and_paused_speed"),
    ]

    operations = [
        migrations.RunPython(name_the_first_edition, migrations.RunPython.noop),
    ]
