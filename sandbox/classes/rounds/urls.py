from django.urls import path

from sandbox.classes.rounds import homework, running

urlpatterns = [
    path("<uuid:pk>/rounds/new/", running.new, name="new-round"),
    path("<uuid:pk>/rounds/<uuid:market>/", running.results, name="round"),
    path("<uuid:pk>/rounds/<uuid:market>/next/", running.following, name="next-round"),
    path("<uuid:pk>/rounds/<uuid:market>/scores.csv", running.spreadsheet, name="round-scores"),
    path("<uuid:pk>/cases/new/", homework.new, name="new-case"),
    path("<uuid:pk>/cases/<int:number>/", homework.page, name="case"),
    path("<uuid:pk>/cases/<int:number>/<int:round_number>/", homework.score, name="case-round"),
]
