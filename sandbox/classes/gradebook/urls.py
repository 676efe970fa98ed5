from django.urls import path

from sandbox.classes.gradebook import exports, records, troubles

urlpatterns = [
    path("<uuid:pk>/students/<int:number>/", records.student, name="student"),
    path("<uuid:pk>/students/<int:number>/marks/<int:assigned>/", records.mark, name="mark"),
    path("<uuid:pk>/answers/<int:answered>/", records.problem, name="problem"),
    path("<uuid:pk>/troubles/", troubles.page, name="troubles"),
    path("<uuid:pk>/export/", exports.page, name="export"),
    path("<uuid:pk>/canvas.csv", exports.canvas, name="canvas"),
    path("<uuid:pk>/moodle.csv", exports.moodle, name="moodle"),
    path("<uuid:pk>/gradebook.csv", exports.gradebook, name="gradebook"),
]
