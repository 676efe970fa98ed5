from django.urls import path

from sandbox.lessons import views

app_name = "lessons"
urlpatterns = [
    path("", views.index, name="index"),
    path("first/", views.start, name="first"),
    path("attempts/<uuid:pk>/", views.play, name="play"),
    path("attempts/<uuid:pk>/undo/", views.undo_try, name="undo"),
    path("<slug:slug>/start/", views.start, name="start"),
]
