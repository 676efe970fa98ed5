from django.urls import include, path

from sandbox.classes import studying, teaching
from sandbox.classes.markets import views as markets

app_name = "classes"
urlpatterns = [
    path("new/", teaching.new, name="new"),
    path("<uuid:pk>/", teaching.room, name="room"),
    path("<uuid:pk>/change/", teaching.change, name="change"),
    path("<uuid:pk>/delete/", teaching.delete, name="delete"),
    path("<uuid:pk>/markets/", markets.index, name="markets"),
    path("<uuid:pk>/markets/new/", markets.new, name="new-market"),
    path("<uuid:pk>/work/", studying.work, name="work"),
    path("", include("sandbox.classes.gradebook.urls")),
    path("", include("sandbox.classes.people.urls")),
    path("", include("sandbox.classes.roster.urls")),
    path("", include("sandbox.classes.assignments.urls")),
    path("", include("sandbox.classes.rounds.urls")),
    path("", include("sandbox.classes.debriefs")),
]
