from django.urls import path

from sandbox.rules import views

app_name = "rules"
urlpatterns = [path("", views.index, name="index"), path("<slug:slug>/", views.provision, name="provision")]
