from django.apps.registry import Apps
from django.db import migrations


def create_group(apps: Apps, schema_editor: object) -> None:
    """So that the admin offers the group before there is any instructor."""
    apps.get_model("auth", "Group").objects.get_or_create(name="Instructors")


class Migration(migrations.Migration):
    dependencies = [("auth", "0012_alter_user_first_name_max_length")]

    operations = [migrations.RunPython(create_group, migrations.RunPython.noop)]
