"""The site's own settings, with a data folder that is thrown away, and never the environment's own services."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="heatweb-tests-")
os.environ["HEATWEB_DATA_DIR"] = _data.name
os.environ["HEATWEB_RATE_LIMIT"] = "off"
for _name in ("REDIS_URL", "HEATWEB_PUBLIC_URL"):
    os.environ.pop(_name, None)
os.environ["DATABASE_URL"] = os.environ.get("HEATWEB_TEST_DATABASE_URL", "")

from heatweb.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
