from django.urls import include, path

from sandbox.lessons import player, sealed_market, views

app_name = "lessons"
urlpatterns = [
    path("", views.index, name="index"),
    path("first/", views.start, name="first"),
    path("ending/", views.ending, name="ending"),
    path("attempts/<uuid:pk>/", player.play, name="play"),
    path("attempts/<uuid:pk>/undo/", player.undo_try, name="undo"),
    path("attempts/<uuid:pk>/recap/", views.recap, name="recap"),
    path("attempts/<uuid:pk>/market/", include(sealed_market)),
    path("<slug:slug>/start/", views.start, name="start"),
]
