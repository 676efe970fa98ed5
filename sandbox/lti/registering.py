"""A platform's details, and ours to give it."""

from typing import Any

from django import forms
from django.urls import reverse

from sandbox.lti.claims import COLUMNS_SCOPE, READ_COLUMNS_SCOPE, ROSTER_SCOPE, SCORE_SCOPE
from sandbox.lti.models import Platform
from sandbox.lti.outbound import origin

ADDRESSES = {
    "lti:launch": "Launch and redirect URL",
    "lti:login": "Login URL",
    "lti:pick": "Content selection URL",
    "lti:keys": "Key set URL",
    "lti:canvas": "Canvas configuration URL",
}
# The same for every Canvas that Instructure hosts.
HOSTED_CANVAS = {
    "name": "Canvas",
    "issuer": "https://canvas.instructure.com",
    "auth_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
    "token_url": "https://sso.canvaslms.com/login/oauth2/token",
    "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
}


class PlatformForm(forms.ModelForm):  # type: ignore[type-arg]  # generic only in the stubs
    use_required_attribute = False

    class Meta:
        model = Platform
        fields = ("name", "issuer", "client_id", "deployments", "auth_url", "token_url", "keys_url")
        labels = {
            "client_id": "Client ID",
            "deployments": "Deployment IDs",
            "auth_url": "Authentication request URL",
            "token_url": "Access token URL",
            "keys_url": "Public key set URL",
        }
        help_texts = {
            "name": "What your instructors call it, such as Canvas or Moodle.",
            "issuer": "Exactly as the platform gives it. Moodle calls it the Platform ID.",
            "deployments": "With spaces between. A launch from any other is refused, and shows its ID.",
        }

    def clean_deployments(self) -> str:
        return " ".join(self.cleaned_data["deployments"].replace(",", " ").split())

    def clean(self) -> None:
        super().clean()
        for name in ("auth_url", "token_url", "keys_url"):
            if (url := self.cleaned_data.get(name)) and not (
                origin(url) and url.isascii() and " " not in url
            ):
                self.add_error(name, "Give a whole address that starts with https://.")


def canvas_configuration(site: str) -> dict[str, Any]:
    """For a developer key. `site` is our address, with no final slash."""
    launch, pick = site + reverse("lti:launch"), site + reverse("lti:pick")
    picker = {
        "message_type": "LtiDeepLinkingRequest",
        "target_link_uri": pick,
        "selection_width": 1000,
        "selection_height": 700,
    }
    navigation = {
        "message_type": "LtiResourceLinkRequest",
        "target_link_uri": launch,
        "windowTarget": "_blank",
    }
    places = ("assignment_selection", "link_selection", "course_assignments_menu", "module_index_menu_modal")
    placements = [
        {"placement": "course_navigation", **navigation},
        *({"placement": p, **picker} for p in places),
    ]
    return {
        "title": "Brut Sandbox",
        "description": "Learn how a stock exchange works by trading on a simulated one.",
        "oidc_initiation_url": site + reverse("lti:login"),
        "target_link_uri": launch,
        "public_jwk_url": site + reverse("lti:keys"),
        "scopes": [COLUMNS_SCOPE, READ_COLUMNS_SCOPE, SCORE_SCOPE, ROSTER_SCOPE],
        "extensions": [
            {
                "platform": "canvas.instructure.com",
                "privacy_level": "public",
                "settings": {"text": "Brut Sandbox", "placements": placements},
            }
        ],
    }
