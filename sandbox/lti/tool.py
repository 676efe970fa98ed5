"""A registered platform, in the form that pylti1p3 asks for."""

from typing import Any

from pylti1p3.deployment import Deployment
from pylti1p3.registration import Registration
from pylti1p3.tool_config.abstract import ToolConfAbstract

from sandbox.hosting.refusals import RefusalError
from sandbox.lti import keys
from sandbox.lti.models import Platform


def registration(platform: Platform) -> Registration:
    key = keys.current()
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_login_url(platform.auth_url)
        .set_auth_token_url(platform.token_url)
        .set_key_set_url(platform.keys_url)
        .set_tool_private_key(key.private)
        .set_tool_public_key(keys.public_pem(key))
    )


class Tool(ToolConfAbstract[Any]):
    """It knows only the platform that began a launch, so that no other can finish it."""

    def __init__(self, platform: Platform) -> None:
        self.platform = platform

    def find_registration_by_issuer(self, iss: str, *_: Any, **__: Any) -> Registration:
        if iss != self.platform.issuer:
            raise RefusalError("This launch comes from another platform than the one that began it.", 403)
        return registration(self.platform)

    def find_registration_by_params(self, iss: str, *_: Any, **__: Any) -> Registration:
        return self.find_registration_by_issuer(iss)

    def find_deployment(self, iss: str, deployment_id: str) -> Deployment:
        if deployment_id not in self.platform.deployments.split():
            cause = f"The deployment “{deployment_id}” of {self.platform} is not registered here."
            raise RefusalError(cause, 403)
        return Deployment().set_deployment_id(deployment_id)

    def find_deployment_by_params(self, iss: str, deployment_id: str, *_: Any, **__: Any) -> Deployment:
        return self.find_deployment(iss, deployment_id)
