"""Where this installation keeps its files."""

import os
import secrets
import tempfile
from pathlib import Path

import platformdirs

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates, static files and fixtures inside the package; a checkout has them beside it.
IS_CHECKOUT = not (PACKAGE_DIR / "templates").is_dir()
ASSETS_DIR = PACKAGE_DIR.parent if IS_CHECKOUT else PACKAGE_DIR


def data_dir() -> Path:
    default = ASSETS_DIR / ".data" if IS_CHECKOUT else platformdirs.user_data_path("heatweb", appauthor=False)
    path = Path(os.environ.get("HEATWEB_DATA_DIR") or default).expanduser().resolve()
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def secret_key(folder: Path) -> str:
    """Generated on first use and readable by its owner alone."""
    path = folder / "secret-key"
    if not path.exists():
        # Moved into place whole, so that no process ever reads half a key.
        with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write(secrets.token_urlsafe(50))
        Path(draft.name).replace(path)
    return path.read_text().strip()
