from django.db import models

from sandbox.trading.models import TradingSession


class Receipt(models.Model):
    """A command's answer, for a repeat of its Idempotency-Key. `key` hashes that with its sender."""

    session = models.ForeignKey(TradingSession, models.CASCADE, db_index=False)
    key = models.CharField(max_length=64)
    answer = models.BinaryField()  # empty until a long jump has ended
    since = models.PositiveIntegerField(default=0)  # the seq before the command
    jump_to = models.DurationField(null=True)  # from the market's start

    class Meta:
        constraints = [models.UniqueConstraint(fields=["session", "key"], name="one_receipt_per_key")]

    def __str__(self) -> str:
        return self.key
