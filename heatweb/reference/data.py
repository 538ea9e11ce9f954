"""This app's YAML files."""

from pathlib import Path
from typing import Any

import yaml

# The C loader, where PyYAML has it, is ten times quicker.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def load(name: str) -> Any:
    return yaml.load((Path(__file__).parent / name).read_text(encoding="utf-8"), _LOADER)
