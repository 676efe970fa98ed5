from django.db import migrations


class Migration(migrations.Migration):
    """Apart from the rows' change, since PostgreSQL alters no table that has checks pending."""

    dependencies = [("classes", "0005_deadlines")]

    operations = [migrations.RemoveField(model_name="assignment", name="due")]
