"""The Django project. Its public surface is its routes and the `brut-sandbox` command, not these modules."""

__version__ = "1.1.0"
