"""What a platform says about a launch or a member, as far as we read it (LTI 1.3 core, section 5)."""

from enum import StrEnum
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

from sandbox.scenarios.values import MAX_NAME
from sandbox.text.names import tidy

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/"
SCORE_SCOPE = GRADES + "scope/score"
COLUMNS_SCOPE = GRADES + "scope/lineitem"
READ_COLUMNS_SCOPE = COLUMNS_SCOPE + ".readonly"
ROSTER_SCOPE = ROSTER + "scope/contextmembership.readonly"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"

Id = Annotated[str, Meta(pattern=r"\A[ -~]{1,255}\Z")]
Url = Annotated[str, Meta(pattern=r"\A[!-~]{0,2000}\Z")]


class Role(StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


def _kept(text: str | None, most: int) -> str:
    return tidy((text or "")[: 4 * most])[:most].strip()


class Somebody(Struct, kw_only=True):
    subject: Id
    roles: list[str] = []
    name: str | None = None
    given_name: str | None = None
    family_name: str | None = None
    email: str | None = None

    @property
    def role(self) -> Role | None:
        """In this course, not in the institution. Canvas also calls an assistant an instructor."""
        held = {each.removeprefix(_MEMBERSHIP).lstrip("/#") for each in self.roles}
        assists = any(each.startswith("Instructor#TeachingAssistant") for each in held)
        if not assists and held & {"Instructor", "ContentDeveloper", "Administrator"}:
            return Role.INSTRUCTOR
        return Role.STUDENT if "Learner" in held else Role.ASSISTANT if assists else None

    @property
    def shared_name(self) -> str:
        """Empty if the platform keeps names to itself."""
        parts = f"{self.given_name or ''} {self.family_name or ''}"
        return _kept(self.name, MAX_NAME) or _kept(parts, MAX_NAME)

    @property
    def called(self) -> str:
        return self.shared_name or f"User {self.subject[-8:]}"

    @property
    def student_id(self) -> str | None:
        raise NotImplementedError

    @property
    def details(self) -> dict[str, str]:
        """The fields of a seat that the platform has given."""
        given = {
            "surname": _kept(self.family_name, MAX_NAME),
            "email": _kept(self.email, 254),
            "student_id": _kept(self.student_id, 100),
        }
        return {name: value for name, value in given.items() if value}


class Listed(Somebody, kw_only=True):
    """On a roster."""

    subject: Id = field(name="user_id")
    status: str | None = None
    lis_person_sourcedid: str | None = None

    @property
    def student_id(self) -> str | None:
        return self.lis_person_sourcedid


class Context(Struct):
    id: Id
    title: str | None = None
    label: str | None = None

    @property
    def name(self) -> str:
        return _kept(self.title, 100) or _kept(self.label, 100) or "Untitled course"


class Records(Struct):
    person_sourcedid: str | None = None


class Grades(Struct):
    scope: list[str] = []
    lineitems: Url | None = None
    lineitem: Url | None = None


class Roster(Struct):
    context_memberships_url: Url | None = None


class Picking(Struct):
    deep_link_return_url: Url
    accept_multiple: bool = False
    data: Any = None  # to be handed back as it came


class Launch(Somebody, kw_only=True):
    subject: Id = field(name="sub")
    roles: list[str] = field(name=LTI + "roles")
    iss: str
    aud: str | list[str]
    azp: str | None = None
    nonce: str
    message: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = field(name=LTI + "message_type")
    deployment: Id = field(name=LTI + "deployment_id")
    link: dict[str, Any] = field(name=LTI + "resource_link", default_factory=dict)
    context: Context | None = field(name=LTI + "context", default=None)
    custom: dict[str, Any] | list[Any] | None = field(name=LTI + "custom", default=None)  # PHP's {} is []
    records: Records | None = field(name=LTI + "lis", default=None)
    grades: Grades | None = field(name=GRADES + "claim/endpoint", default=None)
    roster: Roster | None = field(name=ROSTER + "claim/namesroleservice", default=None)
    picking: Picking | None = field(name=DEEP_LINKING + "deep_linking_settings", default=None)

    def __post_init__(self) -> None:
        if (self.message == "LtiDeepLinkingRequest") != (self.picking is not None):
            raise ValueError("Its deep linking settings do not fit its message type")

    @property
    def student_id(self) -> str | None:
        return self.records.person_sourcedid if self.records else None

    @property
    def client(self) -> str | None:
        """Whom it is for. Among several audiences it must name one (OpenID Connect, section 3.1.3.7)."""
        audiences = [self.aud] if isinstance(self.aud, str) else self.aud
        party = audiences[0] if self.azp is None and len(audiences) == 1 else self.azp
        return party if party in audiences else None

    @property
    def addresses(self) -> list[str]:
        """Those that we may call or post to."""
        grades, roster = self.grades or Grades(), self.roster or Roster()
        services = filter(None, (grades.lineitems, grades.lineitem, roster.context_memberships_url))
        return [*services, *([self.picking.deep_link_return_url] if self.picking else [])]

    @property
    def pick(self) -> str:
        """The key of what its link stands for, if anything."""
        return _kept(str(self.custom.get("pick") or ""), 50) if isinstance(self.custom, dict) else ""
