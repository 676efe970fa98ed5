"""Django's own accounts: signing up, signing in, and resetting a password."""

from typing import Any

from django.conf import settings
from django.contrib.auth import login, views
from django.contrib.auth.forms import AuthenticationForm, UserCreationForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache

from sandbox.hosting.guesses import Throttle
from sandbox.visitors.identity import count_new_visitor

PASSWORDS = Throttle("wrong passwords", 10, 500, 100)
RESET_EMAILS = Throttle("reset emails", 3, 100, 3)


class SignUpForm(UserCreationForm):  # type: ignore[type-arg]  # generic only in the stubs
    class Meta(UserCreationForm.Meta):  # type: ignore[misc, name-defined]
        model = User
        fields = ("username", "email")
        help_texts = {"email": "Optional, and used only to reset your password."}


class SignInForm(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        assert self.request is not None
        with PASSWORDS.guarding(self.request, self.cleaned_data.get("username", "").casefold()):
            return super().clean()


def sign_up(request: HttpRequest) -> HttpResponse:
    form = SignUpForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        count_new_visitor(request)
        login(request, form.save())
        onward = request.GET.get("next", "")
        ours = onward.startswith("/") and url_has_allowed_host_and_scheme(onward, None)
        return redirect(onward if ours else settings.LOGIN_REDIRECT_URL)
    return render(request, "registration/sign_up.html", {"form": form, "title": "Make an account"})


def leave(request: HttpRequest) -> HttpResponse:
    """Without an account, only a personal link leads back, so it is shown first."""
    return render(request, "registration/leave.html", {"title": "Sign out"})


def reset(request: HttpRequest) -> HttpResponseBase:
    if not settings.EMAIL_HOST:
        note = "This site sends no email. Whoever runs it can use: brut-sandbox manage changepassword NAME"
        return render(request, "form.html", {"title": "Password reset", "note": note})
    if request.method == "POST":
        RESET_EMAILS.spend(request, request.POST.get("email", "").strip().casefold())
    return _reset_by_email(request)


_reset_by_email = views.PasswordResetView.as_view(
    template_name="form.html", email_template_name="registration/password_reset_email.txt"
)
_sent = views.PasswordResetDoneView.as_view(
    template_name="form.html", extra_context={"note": "If an account has that address, a link is on its way."}
)
_confirm = views.PasswordResetConfirmView.as_view(template_name="form.html", success_url="/accounts/login/")

urlpatterns = [
    path("sign-up/", sign_up, name="sign-up"),
    path("login/", views.LoginView.as_view(authentication_form=SignInForm), name="login"),
    path("leave/", never_cache(leave), name="leave"),
    path("logout/", views.LogoutView.as_view(), name="logout"),
    path("reset/", reset, name="password_reset"),
    path("reset/sent/", _sent, name="password_reset_done"),
    path("reset/<uidb64>/<token>/", _confirm, name="password_reset_confirm"),
]
