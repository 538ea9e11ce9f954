import argparse
import importlib
import os
import platform
import tempfile
from pathlib import Path

import django

from tools.benchmark.site import Site
from tools.server import MANAGE, environment, server_process

PARTS = ("pages", "service", "weight", "burst", "memory", "lists")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.benchmark", description="Measure a throw-away site.")
    parser.add_argument("parts", nargs="*", metavar="part", help=f"any of {', '.join(PARTS)}; by default all")
    names = parser.parse_args().parts or PARTS
    if unknown := set(names) - set(PARTS):
        parser.error(f"there is no part called {unknown.pop()}")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory(prefix="heatweb-benchmark-") as folder:
        # This process, too, must see the throw-away data and never the environment's own database.
        variables = environment(Path(folder), DJANGO_SETTINGS_MODULE="heatweb.settings")
        os.environ.clear()
        os.environ.update(variables)
        django.setup()
        for name in names:
            part = importlib.import_module(f"tools.benchmark.{name}")
            print(f"\n{name}: {part.__doc__}", flush=True)
            with server_process(MANAGE, Path(folder)) as (server, address):
                part.run(Site(server, address))


main()
