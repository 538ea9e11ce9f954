#!/usr/bin/env python3
"""Set heatweb up in .venv, then start it or test it.

python3 run.py [--host H] [--port N]    serve the site
python3 run.py test [pytest options]    run the tests
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(part: str, *requirements: str) -> None:
    """Skipped while nothing has changed, so that later starts need no network."""
    pins = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    fingerprint = hashlib.sha256(os.fsencode(ROOT) + pins).hexdigest()
    stamp = VENV / f"installed-{part}"
    if stamp.exists() and stamp.read_text() == fingerprint:
        return
    print(f"Installing the packages for the {part} into .venv. This happens once and takes a few minutes.", flush=True)
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *requirements]
    if subprocess.call(command, cwd=ROOT):
        sys.exit("The installation failed. Check the network connection, then run this command again.")
    stamp.write_text(fingerprint)


def become(*arguments: str) -> None:
    command = [str(PYTHON), *arguments]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    # Replacing this process lets Ctrl+C and `kill` reach the server itself.
    os.execv(PYTHON, command)


def main(arguments: "list[str]") -> None:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("heatweb needs Python 3.11 or later.")
    # pip comes last in a new environment, so an interrupted set-up is made again.
    if not PYTHON.exists() or not any(PYTHON.parent.glob("pip*")):
        venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
    install("site", "--constraint", "requirements.txt", "--editable", ".")
    if arguments[:1] == ["test"]:
        install("tests", "--requirement", "requirements.txt")
        os.chdir(ROOT)
        become("-m", "pytest", *(arguments[1:] or ["--numprocesses", "auto", "--dist", "worksteal"]))
    else:
        become(str(ROOT / "manage.py"), "serve", *arguments)


if __name__ == "__main__":
    main(sys.argv[1:])
