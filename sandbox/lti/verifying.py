"""Whether a launch is what it says it is (1EdTech Security Framework, section 5.1.3).

pylti1p3 makes the checks. Each method here mends one that it lacks or that needs the session.
"""

from typing import Any, Self

import jwt
import msgspec
from django.http import HttpRequest
from jwcrypto.common import JWException
from pylti1p3.contrib.django.message_launch import DjangoMessageLaunch
from pylti1p3.exception import LtiException, LtiKeyException

from sandbox.hosting.refusals import RefusalError
from sandbox.lti import arrivals, key_sets, login
from sandbox.lti.claims import Launch
from sandbox.lti.models import Arrival, Platform
from sandbox.lti.outbound import origin
from sandbox.lti.tool import Tool

SKEW_SECONDS = 30
_UNSIGNED = "This launch is not signed with the platform's key."
_FAULTS: dict[type, str] = {
    jwt.ExpiredSignatureError: "This launch has expired.",
    jwt.ImmatureSignatureError: "This launch is dated in the future, so one site's clock is wrong.",
    jwt.InvalidSignatureError: _UNSIGNED,
}


class _Header(msgspec.Struct):
    alg: str
    kid: str = ""


class _Message(DjangoMessageLaunch):
    arrival: Arrival

    def __init__(self, request: HttpRequest) -> None:
        self.platform, self.nonce = login.begun(request.POST.get("state", ""))
        super().__init__(request, Tool(self.platform))

    def validate_state(self) -> Self:
        """`login.begun` has read it."""
        return self

    def validate_jwt_format(self) -> Self:
        """The library takes each claim's type on trust."""
        super().validate_jwt_format()
        self.header = msgspec.convert(self._jwt["header"], _Header)
        self.launch = msgspec.convert(self._jwt["body"], Launch, strict=False)
        return self

    def validate_nonce(self) -> Self:
        if self.launch.nonce != self.nonce:
            raise RefusalError("This launch is not the one that was begun.", 403)
        return self

    def get_client_id(self) -> str:
        """The library looks only at the first of several audiences."""
        if self.launch.client != self.platform.client_id:
            raise RefusalError("This launch is meant for another tool: its client ID is not ours.", 403)
        return self.platform.client_id

    def fetch_public_key(self, key_set_url: str) -> Any:
        return {"keys": key_sets.find(key_set_url, self.header.kid) if self.header.alg == "RS256" else []}

    def get_public_key(self) -> tuple[str, str]:
        try:
            return super().get_public_key()
        except (LtiKeyException, JWException):
            raise RefusalError(_UNSIGNED, 403) from None

    def validate_jwt_signature(self) -> Self:
        """The library allows for no skew, so the times are checked apart."""
        times: Any = dict.fromkeys(("verify_exp", "verify_iat", "verify_nbf"), False)
        self.set_jwt_verify_options(times | {"verify_aud": False})
        super().validate_jwt_signature()
        only_times: Any = dict.fromkeys(times, True) | {"verify_signature": False, "require": ["exp", "iat"]}
        jwt.decode(self._get_id_token(), options=only_times, leeway=SKEW_SECONDS)
        return self

    def save_launch_data(self) -> Self:
        """The library would take the same token twice."""
        _require_usable(self.platform, self.launch)
        self.arrival = arrivals.record(self.platform, self._jwt["body"])
        return self


def _require_usable(platform: Platform, launch: Launch) -> None:
    if launch.context is None:
        raise RefusalError("This launch did not come from a course.", 400)
    if launch.role is None:
        raise RefusalError("Only a course's students, instructors and assistants can open this.", 403)
    # Plain HTTP is for a platform that is itself on this machine.
    schemes = ("https:", platform.token_url.partition("/")[0])
    if not all(origin(url).startswith(schemes) for url in launch.addresses):
        raise RefusalError("This launch gives an address that does not use HTTPS.", 400)


def accept(request: HttpRequest) -> Arrival:
    message = _Message(request)
    try:
        message.validate()
    except (LtiException, jwt.PyJWTError, msgspec.ValidationError) as error:
        known = _FAULTS.get(type(error)) or _FAULTS.get(type(error.__cause__))
        raise RefusalError(known or f"This launch cannot be read: {str(error).rstrip('.')}.", 403) from None
    return message.arrival
