import pytest


@pytest.fixture(autouse=True)
def _database(db):
    """Most pages read the examples."""
