"""A launch, in three steps: the platform asks us to begin, posts a signed token, and the browser enters.

That post comes from another site, so it has none of our cookies. The GET that follows it does.
"""

import secrets
from datetime import timedelta
from hashlib import sha256
from urllib.parse import urlencode

from django.conf import settings
from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt

from sandbox.classes import deadlines, marks
from sandbox.classes.access import Rank, rank_in
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Enrolment
from sandbox.hosting.refusals import RefusalError
from sandbox.lti import accounts, courses, links, members, picking, verifying
from sandbox.lti.claims import Launch
from sandbox.lti.framing import framed, launch_step
from sandbox.lti.models import Course, Platform
from sandbox.visitors.models import Visitor
from sandbox.visitors.occupant import Occupant

LAUNCH_LASTS = timedelta(minutes=10)
_ASKED = ("iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri")
_SALT = "lti.state"


def _cookie(nonce: str) -> str:
    """One for each launch, since a student may open several tabs at once."""
    return f"{settings.SESSION_COOKIE_NAME}-launch-{nonce[:8]}"


def _nonce(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def _platform(issuer: str, client: str) -> Platform:
    found = [
        each for each in Platform.objects.all() if each.issuer == issuer and client in ("", each.client_id)
    ]
    if len(found) != 1:
        named = f"the issuer “{issuer[:255]}” and the client ID “{client[:255]}”"
        raise RefusalError(f"No platform is registered here with {named}.", 404)
    return found[0]


@csrf_exempt
@launch_step
def login(request: HttpRequest) -> HttpResponse:
    """The site needs its cookies, so it opens in a window of its own. Only the picker works without."""
    given = request.POST or request.GET
    asked = {name: given[name] for name in _ASKED if name in given}
    platform = _platform(asked.get("iss", ""), asked.get("client_id", ""))
    picks = asked.get("target_link_uri", "").endswith(reverse("lti:pick"))
    if not (picks or "window" in given or request.headers.get("Sec-Fetch-Dest") == "document"):
        onward = reverse("lti:login", query=asked | {"window": "own"})
        return framed("window", {"platform": platform, "onward": onward})
    nonce = _nonce(secret := secrets.token_urlsafe(24))
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": request.build_absolute_uri(reverse("lti:launch")),
        "state": signing.dumps([platform.pk, nonce], salt=_SALT),
        "nonce": nonce,
        **{name: value for name, value in asked.items() if name.endswith("_hint")},
    }
    response = redirect(f"{platform.auth_url}{'&' if '?' in platform.auth_url else '?'}{urlencode(query)}")
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(_cookie(nonce), secret, LAUNCH_LASTS, secure=secure, httponly=True, samesite="Lax")
    return response


@csrf_exempt
@launch_step
def launch(request: HttpRequest) -> HttpResponse:
    if error := request.POST.get("error_description") or request.POST.get("error"):
        raise RefusalError(f"The platform did not sign you in. It said: {error[:200]}", 403)
    try:
        pk, nonce = signing.loads(request.POST.get("state", ""), salt=_SALT, max_age=LAUNCH_LASTS)
    except signing.SignatureExpired:
        raise RefusalError("This launch has expired.", 403) from None
    except signing.BadSignature:
        raise RefusalError("This address takes only a launch that a learning platform began.", 400) from None
    if (platform := Platform.objects.filter(pk=pk).first()) is None:
        raise RefusalError("That platform is no longer registered here.", 404)
    arrival = verifying.accept(platform, request.POST.get("id_token", ""), nonce)
    if verifying.launch_of(arrival).picking:
        return picking.begin(request, arrival)
    return redirect("lti:enter", arrival.ticket)


@launch_step
def enter(request: HttpRequest, ticket: str) -> HttpResponse:
    """The ticket shows that this browser brought the token, and the cookie that it also asked for it."""
    arrival = verifying.waiting(ticket, LAUNCH_LASTS)
    platform, launch, cookie = arrival.platform, verifying.launch_of(arrival), _cookie(arrival.nonce)
    if launch.picking or not secrets.compare_digest(_nonce(request.COOKIES.get(cookie, "")), arrival.nonce):
        raise RefusalError(
            "This browser did not begin this launch, or does not keep this site's cookies.", 403
        )
    if request.method != "POST" and not request.user.is_authenticated and Occupant(request).present:
        context = {"title": f"Continue as {launch.called}", "action": "Continue", "platform": platform}
        return render(request, "lti/occupied.html", context)
    verifying.use_up(arrival)
    course, visitor = courses.course_of(platform, launch), accounts.visitor_of(platform, launch)
    seat = members.admit(course, launch, visitor)
    accounts.sign_in(request, visitor)
    response = _study(request, course, launch, seat) if seat else _teach(request, course, launch, visitor)
    response.delete_cookie(cookie)
    return response


def _study(request: HttpRequest, course: Course, launch: Launch, seat: Enrolment) -> HttpResponse:
    """Work that cannot be opened leads to the class's page, which says why."""
    try:
        if assignment := links.follow(course, launch):
            submission = marks.submission_of(assignment, seat)
            if not deadlines.has_opened(assignment):
                deadlines.require_open(submission)
            return kind_of(assignment).open(request, submission)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
    return redirect("classes:work", course.classroom_id)


def _teach(request: HttpRequest, course: Course, launch: Launch, visitor: Visitor) -> HttpResponse:
    classroom = course.classroom
    try:
        assignment = links.follow(course, launch)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(course)
    if assignment and rank_in(classroom, visitor.pk) != Rank.ASSISTANT:
        return redirect("classes:assignment", classroom.pk, assignment.pk)
    return redirect(classroom if classroom.assignments.exists() else course)
