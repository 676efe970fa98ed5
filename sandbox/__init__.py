"""The Django project. Its public surface is its routes and the `brut-sandbox` command, not these modules."""
