"""A launch, in three steps: the platform asks us to begin, posts a signed token, and the browser enters.

That post comes from another site, so it has none of our cookies. The GET that follows it does.
"""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt

from sandbox.classes import studying
from sandbox.classes.models import Enrolment
from sandbox.hosting.refusals import RefusalError
from sandbox.lti import accounts, arrivals, courses, links, login, members, picking, verifying
from sandbox.lti.claims import Launch
from sandbox.lti.framing import framed, launch_step
from sandbox.lti.models import Course, Platform
from sandbox.visitors.occupant import Occupant

_ASKED = ("iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri")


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
def begin(request: HttpRequest) -> HttpResponse:
    """The site needs its cookies, so it opens in a window of its own. Only the picker works without."""
    given = request.POST or request.GET
    asked = {name: given[name] for name in _ASKED if name in given}
    platform = _platform(asked.get("iss", ""), asked.get("client_id", ""))
    picks = asked.get("target_link_uri", "").endswith(reverse("lti:pick"))
    if not (picks or "window" in given or request.headers.get("Sec-Fetch-Dest") == "document"):
        onward = reverse("lti:login", query=asked | {"window": "own"})
        return framed("window", {"platform": platform, "onward": onward})
    return login.begin(request, platform)


@csrf_exempt
@launch_step
def launch(request: HttpRequest) -> HttpResponse:
    if error := request.POST.get("error_description") or request.POST.get("error"):
        raise RefusalError(f"The platform did not sign you in. It said: {error[:200]}", 403)
    arrival = verifying.accept(request)
    if arrivals.launch_of(arrival).picking:
        return picking.begin(request, arrival)
    return redirect("lti:enter", arrival.ticket)


@launch_step
def enter(request: HttpRequest, ticket: str) -> HttpResponse:
    """The ticket shows that this browser brought the token, and the cookie that it also asked for it."""
    arrival = arrivals.waiting(ticket, login.LAUNCH_LASTS)
    platform, launch = arrival.platform, arrivals.launch_of(arrival)
    if launch.picking or not login.began_here(request, arrival.nonce):
        raise RefusalError(
            "This browser did not begin this launch, or does not keep this site's cookies.", 403
        )
    if request.method != "POST" and not request.user.is_authenticated and Occupant(request).present:
        context = {"title": f"Continue as {launch.called}", "action": "Continue", "platform": platform}
        return render(request, "lti/occupied.html", context)
    arrivals.use_up(arrival)
    course, visitor = courses.course_of(platform, launch), accounts.visitor_of(platform, launch)
    seat = members.admit(course, launch, visitor)
    accounts.sign_in(request, visitor)
    response = _study(request, course, launch, seat) if seat else _teach(request, course, launch)
    response.delete_cookie(login.cookie(arrival.nonce))
    return response


def _study(request: HttpRequest, course: Course, launch: Launch, seat: Enrolment) -> HttpResponse:
    """Work that cannot be opened leads to the class's page, which says why."""
    try:
        if assignment := links.follow(course, launch):
            return studying.start(request, assignment, seat)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
    return redirect("classes:work", course.classroom_id)


def _teach(request: HttpRequest, course: Course, launch: Launch) -> HttpResponse:
    """Staff come to the marks, or while there is no work, to how to add it."""
    try:
        links.follow(course, launch)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(course)
    return redirect(course.classroom if course.classroom.assignments.exists() else course)
