"""The operator's pages, and what platforms read from us."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from sandbox.hosting.refusals import RefusalError
from sandbox.lti import keys
from sandbox.lti.accounts import LAUNCHED
from sandbox.lti.models import Platform
from sandbox.lti.registering import ADDRESSES, HOSTED_CANVAS, PlatformForm, canvas_configuration


def _require_operator(request: HttpRequest) -> None:
    """A platform can speak for anyone's account, so an operator needs more than its word."""
    if not request.user.is_superuser:
        raise RefusalError(
            "This page is for whoever runs the site. They make its account with: "
            "brut-sandbox manage createsuperuser",
            403,
        )
    if request.session.get(LAUNCHED):
        raise RefusalError("Sign out, and sign in with your password, to open this page.", 403)


@login_required
def platforms(request: HttpRequest) -> HttpResponse:
    _require_operator(request)
    if "rotate" in request.POST:
        keys.rotate()
        messages.success(request, "The site signs with a new key. The old one is published for an hour more.")
        return redirect("lti:platforms")
    key = keys.current()
    context = {
        "platforms": Platform.objects.annotate(classes=Count("courses")).order_by("name"),
        "addresses": [(label, reverse(name)) for name, label in ADDRESSES.items()],
        "key": key,
        "kid": keys.kid(key),
        "pem": keys.public_pem(key),
    }
    return render(request, "lti/platforms.html", context)


@login_required
def platform(request: HttpRequest, number: int | None = None) -> HttpResponse:
    _require_operator(request)
    known = None if number is None else get_object_or_404(Platform, pk=number)
    if known and "remove" in request.POST:
        known.delete()
        messages.success(request, f"{known} has been removed.")
        return redirect("lti:platforms")
    title = f"Change {known}" if known else "Register a platform"
    initial = HOSTED_CANVAS if "canvas" in request.GET else None
    form = PlatformForm(request.POST if request.method == "POST" else None, instance=known, initial=initial)
    if form.is_valid():
        messages.success(request, f"{form.save()} is registered.")
        return redirect("lti:platforms")
    return render(
        request, "lti/platform.html", {"form": form, "title": title, "action": "Save", "known": known}
    )


def key_set(request: HttpRequest) -> HttpResponse:
    """There is no key until an operator has asked for the addresses."""
    if not (published := keys.key_set())["keys"]:
        raise Http404
    return JsonResponse(published)


def canvas(request: HttpRequest) -> HttpResponse:
    return JsonResponse(canvas_configuration(request.build_absolute_uri("/").removesuffix("/")))
