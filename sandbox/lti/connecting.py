"""An instructor who already had an account has their launches open that one, with the lessons in it."""

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from sandbox.classes.models import Staff
from sandbox.hosting.refusals import RefusalError
from sandbox.lti.models import Course, Person
from sandbox.visitors.accounts import SignInForm
from sandbox.visitors.identity import become, ensure_visitor
from sandbox.visitors.models import Visitor

_NOTE = (
    "Give the name and password of the account that you made on this site. Your launches will open it from "
    "now on, and your classes and lessons move into it. This cannot be undone."
)


@transaction.atomic
def _give_up_account(launched: Visitor, visitor: Visitor) -> None:
    """What only an account can hold moves here. The rest follows as for any visitor who signs in."""
    user = launched.user
    assert user
    Person.objects.filter(user=user).update(user=visitor.user)
    launched.posts.filter(classroom__in=visitor.teaches).delete()
    Staff.objects.filter(visitor=visitor, classroom__owner=launched).delete()
    launched.posts.update(visitor=visitor)
    launched.sheets.update(owner=visitor)
    launched.user = None
    launched.save()
    user.delete()


@login_required
def connect(request: HttpRequest) -> HttpResponse:
    launched = ensure_visitor(request)
    assert launched.user
    if (
        launched.user.has_usable_password()
        or not Course.objects.filter(classroom__in=launched.teaches).exists()
    ):
        raise RefusalError("This is for staff who came from a learning platform, and have no password.", 403)
    form = SignInForm(request, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        context = {"form": form, "title": "Connect your account", "note": _NOTE, "action": "Connect"}
        return render(request, "form.html", context)
    visitor = Visitor.objects.get_or_create(user=form.get_user())[0]
    _give_up_account(launched, visitor)
    auth.login(request, form.get_user())
    request.session.set_expiry(0)
    become(request, visitor, launched)
    messages.success(request, "Your launches now open this account.")
    return redirect("account")
