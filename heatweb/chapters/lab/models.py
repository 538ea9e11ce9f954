from django.db import models


class KeptTable(models.Model):
    """A table of readings that is too long to travel in an address. It belongs to nobody: its digest is its key."""

    digest = models.CharField(primary_key=True, max_length=64)
    packed = models.BinaryField()
    sent = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.digest
