from django.urls import path

from sandbox.trading.views.sessions import home

app_name = "lessons"
urlpatterns = [path("", home, name="index"), path("first/", home, name="first")]
