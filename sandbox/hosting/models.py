from django.db import models


class Guess(models.Model):
    """A wrong password or code, or a reset email. `key` is a hash, so no name or address is kept."""

    key = models.CharField(max_length=64, db_index=True)
    made = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.key
