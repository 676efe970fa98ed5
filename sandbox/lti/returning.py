"""The signed answer to a platform's request to pick work (Deep Linking 2.0, section 4.5)."""

import secrets
import time
from collections.abc import Sequence
from typing import Any

import msgspec
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource

from sandbox.lti.claims import Launch
from sandbox.lti.columns import line_item
from sandbox.lti.models import Link, Platform
from sandbox.lti.tool import registration


class _Item(DeepLinkResource):
    def __init__(self, link: Link, url: str) -> None:
        assert link.assignment
        self.assignment = link.assignment
        self.set_title(str(link.assignment)[:255]).set_url(url).set_lineitem(line_item(link))
        self.set_custom_params({"pick": link.pick_id})

    def to_dict(self) -> dict[str, object]:
        """The library has no place for a window or for dates."""
        item = super().to_dict() | {"window": {"targetName": "_blank"}}
        if opens := self.assignment.opens:
            item["available"] = {"startDateTime": opens.isoformat()}
        if deadline := self.assignment.deadline:
            item["submission"] = {"endDateTime": deadline.isoformat()}
        return item


class _Answer(DeepLink):
    def _generate_nonce(self) -> str:
        """The library's would give away this machine's network address."""
        return secrets.token_hex(16)

    def get_message_jwt(self, resources: Sequence[DeepLinkResource]) -> dict[str, object]:
        """It is dated a little early, for a platform whose clock is behind."""
        claims = super().get_message_jwt(resources) | {"iat": int(time.time()) - 10}
        return {name: each for name, each in claims.items() if each is not None}


def answer(platform: Platform, launch: Launch, links: list[Link], url: str) -> str:
    """`url` is where each link is to launch."""
    settings: Any = msgspec.to_builtins(launch.picking)
    items = [_Item(each, url) for each in links]
    return _Answer(registration(platform), launch.deployment, settings).get_response_jwt(items)
