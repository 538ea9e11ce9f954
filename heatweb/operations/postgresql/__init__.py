"""The database engine for a `postgres://` address."""
