"""The account page. Without an account, it still downloads and deletes what a browser holds."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth import logout, update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import SetPasswordForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache

from sandbox.hosting.attachments import attachment
from sandbox.hosting.workers import begin_long_work
from sandbox.screen.fields import Form
from sandbox.site import forgetting
from sandbox.site.personal_data import as_json
from sandbox.visitors.accounts import PASSWORDS
from sandbox.visitors.identity import current_visitor


class ConfirmedForm(Form):
    """A browser that was left signed in is not enough."""

    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, request: HttpRequest, **options: Any) -> None:
        super().__init__(data=request.POST if request.method == "POST" else None, **options)
        self.request = request

    def clean_password(self) -> None:
        with PASSWORDS.guarding(self.request, self.request.user.get_username().casefold()):
            if not self.request.user.check_password(self.cleaned_data["password"]):
                raise forms.ValidationError("That is not your password.")


class EmailForm(ConfirmedForm):
    email = forms.EmailField(
        required=False, max_length=254, help_text="Used only to reset your password. Leave it blank for none."
    )
    field_order = ["email"]


class PasswordForm(ConfirmedForm, SetPasswordForm):  # type: ignore[type-arg]  # generic only in the stubs
    field_order = ["password"]


class SureForm(Form):
    sure = forms.BooleanField(
        label="This work is mine, and I want it deleted",
        help_text="If it is someone else's, sign out instead.",
        error_messages={"required": "Tick the box first."},
    )


def account(request: HttpRequest) -> HttpResponse:
    return render(request, "registration/account.html")


@login_required
def email(request: HttpRequest) -> HttpResponse:
    assert request.user.is_authenticated
    form = EmailForm(request, initial={"email": request.user.email})
    if not form.is_valid():
        return render(request, "form.html", {"form": form, "title": "Change your email", "action": "Save"})
    request.user.email = form.cleaned_data["email"]
    request.user.save(update_fields=["email"])
    messages.success(request, "Your email has been saved.")
    return redirect("account")


@login_required
def password(request: HttpRequest) -> HttpResponse:
    form = PasswordForm(request, user=request.user)
    if not form.is_valid():
        return render(request, "form.html", {"form": form, "title": "Change your password", "action": "Save"})
    update_session_auth_hash(request, form.save())
    messages.success(request, "Your password has been changed, and your other browsers are signed out.")
    return redirect("account")


@never_cache
def download(request: HttpRequest) -> HttpResponse:
    if (visitor := current_visitor(request)) is None:
        return redirect("account")
    begin_long_work()
    return attachment(as_json(visitor), "application/json", "brut-sandbox-data.json")


def delete(request: HttpRequest) -> HttpResponse:
    if (visitor := current_visitor(request)) is None:
        return redirect("account")
    guarded = visitor.user and visitor.user.has_usable_password()
    form = ConfirmedForm(request) if guarded else SureForm(request.POST or None)
    if form.is_valid():
        forgetting.forget(visitor)
        logout(request)
        messages.success(request, "Everything has been deleted.")
        return redirect("account")
    context = {
        "form": form,
        "title": "Delete your account" if visitor.user else "Delete your work",
        "action": "Delete for good",
        "owned": [(each, forgetting.heir_of(each)) for each in visitor.classrooms.order_by("name")],
    }
    return render(request, "registration/delete.html", context)


urlpatterns = [
    path("", account, name="account"),
    path("email/", email, name="change-email"),
    path("password/", password, name="change-password"),
    path("data.json", download, name="download-data"),
    path("delete/", delete, name="delete-account"),
]
