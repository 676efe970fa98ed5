from django.urls import include, path

from sandbox.authoring import editing, views

app_name = "authoring"
urlpatterns = [
    path("", views.desk, name="desk"),
    path("new/", views.new, name="new"),
    path("new/<uuid:session>/", views.new, name="from-session"),
    path("cases/", include("sandbox.authoring.cases.urls")),
    path("shared/<slug:token>/", views.shared, name="shared"),
    path("<uuid:pk>/", editing.edit, name="edit"),
    path("<uuid:pk>/heading/", editing.heading, name="heading"),
    path("<uuid:pk>/text/", editing.text, name="text"),
    path("<uuid:pk>/steps/<int:index>/", editing.step, name="step"),
    path("<uuid:pk>/steps/<int:index>/<slug:kind>/", editing.step, name="add"),
    path("<uuid:pk>/publish/", views.publish, name="publish"),
    path("<uuid:pk>/preview/", views.preview, name="preview"),
    path("<uuid:pk>/share/", views.share, name="share"),
    path("<uuid:pk>/delete/", views.delete, name="delete"),
    path("<uuid:pk>/download/", views.download, name="download"),
]
