"""The site's own settings, with a data folder that is thrown away."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="heatweb-tests-")
os.environ["HEATWEB_DATA_DIR"] = _data.name
os.environ["HEATWEB_RATE_LIMIT"] = "off"

from heatweb.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
