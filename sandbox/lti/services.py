"""Calling a platform's services with an access token (1EdTech Security Framework, section 4.1)."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import Annotated, Any

from msgspec import Meta
from pylti1p3.service_connector import ServiceConnector, TServiceConnectorResponse
from requests.utils import parse_header_links

from sandbox.lti import outbound
from sandbox.lti.models import Platform
from sandbox.lti.outbound import PlatformError, origin
from sandbox.lti.tool import registration

MAX_PAGES = 200
PAGING_SECONDS = 60
_TOKEN: Any = Annotated[str, Meta(pattern=r"\A[!-~]+\Z")]

# Platforms limit how often a token may be asked for. Each process keeps its own, with when it ends.
_tokens: dict[str, tuple[str, float]] = {}


def beside(url: str, given: str) -> str:
    """An address in a service's answer is used only if it is where the signed launch put that service."""
    if origin(url) != origin(given):
        raise PlatformError("The platform gave an address on another site, so it was not used.")
    return url


class _Connector(ServiceConnector):
    def __init__(self, *given: Any) -> None:
        super().__init__(*given)
        self.pages, self.until = 0, monotonic() + PAGING_SECONDS

    def _scope_key(self, scopes: Iterable[str]) -> str:
        """The library's leaves out the client, and every Canvas in the cloud has the same issuer."""
        ours = self._registration
        return f"{ours.get_auth_token_url()} {ours.get_client_id()} {super()._scope_key(scopes)}"

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, ends = _tokens.get(scope_key, ("", 0))
        return token if monotonic() < ends else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        seconds = outbound.read(expires_in or 300, float)
        _tokens[scope_key] = outbound.read(access_token, _TOKEN), monotonic() + 0.9 * seconds

    def get_access_token(self, scopes: Sequence[str]) -> str:
        """A refusal here has no status, since it is no fault of the score that was to be sent."""
        try:
            return super().get_access_token(scopes)
        except PlatformError as error:
            if not error.status:
                raise
            advice = " Ask whoever runs this site to check its registration." * (error.status < 429)
            raise PlatformError(f"This site was given no access token.{advice} {error}") from None

    def make_service_request(self, scopes: Sequence[str], url: str, **how: Any) -> TServiceConnectorResponse:
        how["case_insensitive_headers"] = True
        kept = self._get_cached_access_token(slot := self._scope_key(scopes))
        try:
            answer = super().make_service_request(scopes, url, **how)
        except PlatformError as error:
            if error.status != 401 or not kept:
                raise
            _tokens.pop(slot, None)  # the platform has ended it early
            answer = super().make_service_request(scopes, url, **how)
        answer["next_page_url"] = self._next_page(url, answer["headers"].get("Link", ""))
        return answer

    def _next_page(self, url: str, header: str) -> str | None:
        """The library knows one spelling of the header, and would follow it anywhere and for ever."""
        for link in parse_header_links(header):
            if any(name.lower() == "rel" and "next" in each.lower().split() for name, each in link.items()):
                self.pages += 1
                if self.pages >= MAX_PAGES or monotonic() > self.until:
                    raise PlatformError("The platform's list was too long to read.")
                return beside(link["url"], url)
        return None


@contextmanager
def connected(platform: Platform) -> Iterator[ServiceConnector]:
    """For one list or one change."""
    ours = registration(platform)
    with outbound.session() as session, outbound.reading():
        yield _Connector(ours, session)
