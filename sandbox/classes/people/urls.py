from django.urls import path

from sandbox.classes.people import joining

urlpatterns = [
    path("", joining.join, name="join"),
    path("carry-on/<slug:key>/", joining.carry_on, name="carry-on"),
]
