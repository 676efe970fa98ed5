from django.urls import path

from sandbox.classes.roster import views

urlpatterns = [path("<uuid:pk>/roster/", views.roster, name="roster")]
