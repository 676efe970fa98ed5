from django.db import models


class Guess(models.Model):
    """A try that a throttle counts. `key` is a hash, so no name or address is kept."""

    key = models.CharField(max_length=64, db_index=True)
    made = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.key
