from django.urls import path

from sandbox.practice import player, sheets, views

app_name = "practice"
urlpatterns = [
    path("", views.index, name="index"),
    path("next/", views.carry_on, name="next"),
    path("review/", views.review, name="review"),
    path("skills/<slug:skill>/", views.start, name="start"),
    path("problems/<uuid:pk>/", player.problem, name="problem"),
    path("problems/<uuid:pk>/place/", player.place),
    path("sets/<int:assignment>/", views.problem_set, name="set"),
    path("sheets/", sheets.desk, name="sheets"),
    path("sheets/<uuid:pk>/", sheets.sheet, name="sheet"),
    path("sheets/<uuid:pk>/key/", sheets.key, name="key"),
    path("sheets/<uuid:pk>/delete/", sheets.delete, name="delete-sheet"),
]
