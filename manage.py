#!/usr/bin/env python3
"""Django's management commands; the same as the installed `heatweb` command."""

from heatweb.cli import main

if __name__ == "__main__":
    main()
