from django.db import models


class Visitor(models.Model):
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"visitor {self.pk}"
