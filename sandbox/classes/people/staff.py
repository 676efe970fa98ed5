"""Co-instructors and assistants, and their invitations."""

from datetime import timedelta
from uuid import UUID

from django import forms
from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from sandbox.classes.access import Rank, rank_in, taught
from sandbox.classes.models import Classroom, Staff, changed, new_key
from sandbox.classes.people.fields import NameField
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.fields import Form
from sandbox.screen.session_forms import Card
from sandbox.trading import revisions
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import ensure_visitor, visitor_id

MAX_STAFF = 50
INVITATION_LASTS = timedelta(days=7)
_ROLES = {
    "assistant": Card("Assistant", "sees work and marks, gives extensions and runs markets"),
    "instructor": Card(
        "Co-instructor", "does all that the owner does, except delete the class and choose co-instructors"
    ),
}


def _outranks(classroom: Classroom, role: str) -> bool:
    return classroom.rank > Rank[role.upper()]


class InviteForm(Form):
    name = NameField(label="Their name")
    role = forms.ChoiceField(initial="assistant", widget=forms.RadioSelect)

    def __init__(self, classroom: Classroom, request: HttpRequest) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        self.classroom = classroom
        roles = [(role, card) for role, card in _ROLES.items() if _outranks(classroom, role)]
        self.fields["role"].choices = roles  # type: ignore[attr-defined]

    def clean(self) -> None:
        if self.classroom.staff.count() >= MAX_STAFF:
            raise forms.ValidationError(f"A class may have {MAX_STAFF} staff and invitations.")


def dismiss(post: Staff) -> None:
    """Their sockets close. So do the API tokens and invitations that they could have copied."""
    classroom = post.classroom
    post.delete()
    if post.visitor_id:
        revisions.revise_all(classroom.markets.all(), token_hash="")
        students = classroom.enrolments.values("visitor")
        revisions.revise_all(TradingSession.objects.filter(owner__in=students, attempt__isnull=False))
        if post.role == Staff.Role.INSTRUCTOR:
            classroom.staff.filter(visitor=None, role=Staff.Role.ASSISTANT).delete()
    changed(classroom.pk)


@never_cache
def staff(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.INSTRUCTOR if request.method == "POST" else Rank.ASSISTANT)
    form = InviteForm(classroom, request)
    if form.is_valid():
        post = classroom.staff.create(**form.cleaned_data)
        messages.success(request, f"Send {post} the link under their name. This site sends no invitations.")
        return redirect(request.path)
    rows = [
        {
            "post": post,
            "role": _ROLES[post.role].name,
            "you": post.visitor_id == visitor_id(request),
            "yours": _outranks(classroom, post.role),
            "ends": (ends := post.invited + INVITATION_LASTS),
            "expired": ends < timezone.now(),
        }
        for post in classroom.staff.select_related("visitor__user").order_by("-role", "pk")
    ]
    context = {"classroom": classroom, "tab": "staff", "form": form, "rows": rows}
    return render(request, "classes/people/staff.html", context)


@require_POST
def remove(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    """Anyone may leave. To remove another, or revoke their invitation, one must outrank them."""
    classroom = taught(request, pk, Rank.ASSISTANT, archived_too=True)
    post = get_object_or_404(classroom.staff, pk=number)
    leaving = post.visitor_id == visitor_id(request)
    if not (leaving or _outranks(classroom, post.role)):
        raise RefusalError(
            "Only the owner removes a co-instructor, and only an instructor an assistant.", 403
        )
    dismiss(post)
    if leaving:
        return redirect("classes:join")
    done = f"{post} is off the staff." if post.visitor_id else f"The invitation to {post} has been revoked."
    messages.success(request, done)
    return redirect("classes:staff", pk)


def accept(request: HttpRequest, key: str) -> HttpResponse:
    since = timezone.now() - INVITATION_LASTS
    waiting = Staff.objects.filter(key=key, visitor=None, invited__gt=since, classroom__archived=False)
    if (post := waiting.first()) is None:
        raise RefusalError("This invitation has been used or revoked, or has expired. Ask for another.", 404)
    if not request.user.is_authenticated:
        messages.info(
            request,
            f"To help teach {post.classroom}, sign in or make an account.",
        )
        return redirect_to_login(request.path)
    classroom, visitor = post.classroom, ensure_visitor(request)
    if rank_in(classroom, visitor.pk):
        raise RefusalError(f"You teach {classroom} already. This link is for {post} to open.", 409)
    if classroom.enrolments.filter(visitor=visitor).exists():
        raise RefusalError(f"You are a student of {classroom}. Ask its instructor to remove you first.", 409)
    if request.method == "POST":
        waiting.update(visitor=visitor, key=new_key())
        return redirect(classroom)
    role = _ROLES[post.role]
    note = (
        f"This invitation is for {post}, and you are signed in as {request.user}. {role.name}: {role.about}."
    )
    return render(
        request, "form.html", {"title": f"Help to teach {classroom}", "note": note, "action": "Accept"}
    )
