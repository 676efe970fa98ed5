from django.urls import include, path

from sandbox.rules import views as rules
from sandbox.site import account, demo, home

urlpatterns = [
    path("", include("sandbox.site.sessions")),  # first, since every order is looked up here
    path("", include(home)),
    path("api/", include("sandbox.api.urls")),
    path("challenges/", include("sandbox.challenges.views")),
    path("demo/class/", demo.sample_class, name="sample-class"),
    path("glossary/", rules.glossary, name="glossary"),
    path("glossary/terms.json", rules.definitions),
    path("lessons/", include("sandbox.lessons.urls")),
    path("practice/", include("sandbox.practice.urls")),
    path("accounts/", include("sandbox.visitors.accounts")),
    path("accounts/", include(account)),
    path("teach/", include("sandbox.authoring.urls")),
    path("classes/", include("sandbox.classes.urls")),
    path("lti/", include("sandbox.lti.urls")),
    path("rules/", include("sandbox.rules.urls")),
]
