from django.urls import path

from sandbox.authoring.cases import editing, views

urlpatterns = [
    path("new/", views.new, name="new-case"),
    path("<uuid:pk>/", editing.edit, name="case"),
    path("<uuid:pk>/preview/", editing.preview, name="case-preview"),
    path("<uuid:pk>/text/", editing.text, name="case-text"),
    path("<uuid:pk>/download/", views.download, name="case-download"),
    path("<uuid:pk>/duplicate/", views.duplicate, name="case-duplicate"),
    path("<uuid:pk>/delete/", views.delete, name="case-delete"),
]
