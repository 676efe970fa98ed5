from django.urls import path, re_path
from django.views.generic import TemplateView

from sandbox.api import openapi, views

app_name = "api"
urlpatterns = [
    path("", TemplateView.as_view(template_name="api/guide.html"), name="guide"),
    path("v1/openapi.json", openapi.view, name="openapi"),
    path("v1/sessions", views.create),
    path("v1/sessions/<str:session_id>", views.state),
    path("v1/sessions/<str:session_id>/commands", views.commands),
    path("v1/sessions/<str:session_id>/events", views.events),
    path("v1/sessions/<str:session_id>/clock", views.clock),
    path("v1/sessions/<str:session_id>/offers", views.offer),
    re_path(r"^v1/", views.unknown),
]
