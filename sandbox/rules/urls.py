from django.urls import path
from django.views.generic import TemplateView

app_name = "rules"
index = TemplateView.as_view(template_name="rules/index.html")
urlpatterns = [path("", index, name="index"), path("<slug:slug>/", index, name="provision")]
