"""Deep linking: an instructor picks work from inside the platform, which is sent links and their columns.

Platforms take the answer only in their own frame, where we have no cookies. So each form carries the launch's
ticket, which no other site can know.
"""

from datetime import timedelta
from typing import Any

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt

from sandbox.classes.access import Rank, rank_in
from sandbox.classes.assignments import offers, setting
from sandbox.classes.assignments.adding import twin_of
from sandbox.classes.assignments.choosing import LessonsForm, ProblemsForm
from sandbox.classes.models import Assignment, Classroom, changed
from sandbox.classes.rounds.forms import HomeworkForm
from sandbox.classes.rounds.offers import cases_for
from sandbox.hosting.refusals import RefusalError
from sandbox.lti import accounts, arrivals, courses, links, members, returning
from sandbox.lti.claims import Launch, Role
from sandbox.lti.framing import framed, launch_step
from sandbox.lti.models import Arrival, Course, Link
from sandbox.lti.outbound import origin
from sandbox.screen.fields import Form

TABS = {"lessons": "Lessons", "problems": "A problem set", "case": "A case", "set": "Already set"}
COLUMNS_APPEAR = timedelta(minutes=2)  # by when the instructor has probably saved the link


class AlreadySetForm(Form):
    work = forms.ModelMultipleChoiceField(
        Assignment.objects.none(),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Tick at least one assignment."},
    )

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(data)
        self.fields["work"].queryset = classroom.assignments.defer("source")  # type: ignore[attr-defined]

    def assignments(self) -> list[Assignment]:
        return list(self.cleaned_data["work"])


Choice = LessonsForm | ProblemsForm | HomeworkForm | AlreadySetForm


def _form(tab: str, classroom: Classroom, visitor: int, data: Any) -> Choice:
    match tab:
        case "problems":
            return ProblemsForm(classroom, data)
        case "case":
            return HomeworkForm(classroom, cases_for(classroom, visitor), data)
        case "set":
            return AlreadySetForm(classroom, data)
    return LessonsForm(classroom, data, offers.lessons(classroom, visitor))


def _set(form: Choice, launch: Launch) -> list[Assignment]:
    """What the class has already keeps its dates."""
    if isinstance(form, HomeworkForm):
        return [form.save()]
    wanted = form.assignments()
    if len(wanted) > 1 and not (launch.picking and launch.picking.accept_multiple):
        raise RefusalError("This place in your course takes one link. Tick only one.", 400)
    return [each if each.pk else twin_of(each) or setting.save(each) for each in wanted]


def _hand_back(request: HttpRequest, course: Course, launch: Launch, made: list[Link]) -> HttpResponse:
    assert launch.picking
    token = returning.answer(course.platform, launch, made, request.build_absolute_uri(reverse("lti:launch")))
    url = launch.picking.deep_link_return_url
    context = {"platform": course.platform, "url": url, "token": token}
    return framed("returning", context, inside=origin(url), posts_to=origin(url))


def _page(request: HttpRequest, arrival: Arrival, course: Course, visitor: int) -> HttpResponse:
    launch, classroom, tab = arrivals.launch_of(arrival), course.classroom, request.POST.get("tab", "")
    assert launch.picking
    if classroom.archived:
        raise RefusalError("This class is archived. Restore it under Settings to change it.", 409)
    form = _form(tab, classroom, visitor, request.POST if "add" in request.POST else None)
    if form.is_valid():
        try:
            with transaction.atomic():
                arrivals.use_up(arrival)
                changed(classroom.pk)
                made = [links.link_to(course, each) for each in _set(form, launch)]
                course.store(sync_due=timezone.now() + COLUMNS_APPEAR)
            return _hand_back(request, course, launch, made)
        except RefusalError as refusal:
            form.add_error(None, str(refusal))
    context = {
        "course": course,
        "ticket": arrival.ticket,
        "tabs": TABS,
        "tab": tab if tab in TABS else "lessons",
        "form": form,
        "several": launch.picking.accept_multiple,
    }
    return framed("pick", context, inside=origin(launch.picking.deep_link_return_url))


def begin(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    platform, launch = arrival.platform, arrivals.launch_of(arrival)
    if launch.role != Role.INSTRUCTOR:
        raise RefusalError("Only an instructor may set work.", 403)
    course, visitor = courses.course_of(platform, launch), accounts.visitor_of(platform, launch)
    members.admit(course, launch, visitor)
    return _page(request, arrival, course, visitor.pk)


@csrf_exempt
@launch_step
def pick(request: HttpRequest) -> HttpResponse:
    arrival = arrivals.waiting(request.POST.get("ticket", ""), Arrival.LASTS)
    platform, launch = arrival.platform, arrivals.launch_of(arrival)
    if not (launch.picking and launch.context and launch.role == Role.INSTRUCTOR):
        raise RefusalError(arrivals.USED, 403)
    course, visitor = platform.courses.get(context=launch.context.id), accounts.visitor_of(platform, launch)
    if (rank_in(course.classroom, visitor.pk) or 0) < Rank.INSTRUCTOR:
        raise RefusalError("Only an instructor may set work.", 403)
    return _page(request, arrival, course, visitor.pk)
