"""What it takes to run the site for many: the server, caches, guards, databases and backups."""
