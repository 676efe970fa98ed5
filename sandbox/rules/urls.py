from django.urls import path

from sandbox.rules import views

app_name = "rules"
urlpatterns = [
    path("", views.index, name="index"),
    path("<slug:slug>/", views.provision_page, name="provision"),
    path("<slug:slug>/try/", views.try_it, name="try"),
]
