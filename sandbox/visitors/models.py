from django.conf import settings
from django.db import models


class Visitor(models.Model):
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, null=True)
    created = models.DateTimeField(auto_now_add=True)
    seen = models.DateTimeField(auto_now=True)  # when they last made something

    def __str__(self) -> str:
        return f"visitor {self.pk}"
