from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.forms import model_to_dict
from django.urls import reverse

from sandbox.lti import keys
from sandbox.lti.models import Platform
from sandbox.lti.registering import ADDRESSES, PlatformForm

_FIELDS = PlatformForm.Meta.fields
_NAMING = ("issuer", "client_id")


def _flag(field: str) -> str:
    return "--" + field.replace("_", "-")


class Command(BaseCommand):
    help = "Register a learning platform such as Canvas or Moodle, or show what to give it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        show = actions.add_parser(
            "show", help="the addresses and key to give a platform, and those registered"
        )
        show.add_argument("site", help="this site's address, such as https://brut.example.edu")
        register = actions.add_parser("register", help="register a platform, or change one")
        for field in _FIELDS:
            about = PlatformForm.Meta.help_texts.get(field)
            register.add_argument(_flag(field), required=field in _NAMING, help=about)
        remove = actions.add_parser("remove", help="end a platform's launches and scores; its classes stay")
        for field in _NAMING:
            remove.add_argument(_flag(field), required=True)
        actions.add_parser("rotate-key", help="sign with a new key")

    def handle(self, *_: Any, action: str, **options: Any) -> str:
        if action == "show":
            return self._show(options["site"].rstrip("/"))
        if action == "rotate-key":
            return f"The site now signs with the key {keys.kid(keys.rotate())}."
        known = Platform.objects.filter(**{field: options[field] for field in _NAMING}).first()
        if action == "register":
            return self._register(known, {field: options[field] for field in _FIELDS})
        if known is None:
            raise CommandError("No platform has that issuer and client ID.")
        known.delete()
        return f"{known} has been removed."

    def _show(self, site: str) -> str:
        lines = [f"{label}: {site}{reverse(name)}" for name, label in ADDRESSES.items()]
        lines += ["", keys.public_pem(keys.current())]
        for each in Platform.objects.order_by("name"):
            lines.append(
                f"{each}: {each.issuer}, client {each.client_id}, deployments {each.deployments or 'none'}"
            )
        return "\n".join(lines)

    def _register(self, known: Platform | None, given: dict[str, str | None]) -> str:
        data = model_to_dict(known or Platform()) | {
            name: each for name, each in given.items() if each is not None
        }
        form = PlatformForm(data, instance=known)
        if not form.is_valid():
            raise CommandError(
                " ".join(f"{_flag(name)}: {errors[0]!s}" for name, errors in form.errors.items())
            )
        keys.current()
        return f"{form.save()} is registered. “lti show” has the addresses and key to give it."
