"""The page that replaces the steam and air tables."""
