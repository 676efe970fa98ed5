from django.urls import path

from sandbox.classes.assignments import adding, editing, extensions, listing, managing, several

urlpatterns = [
    path("<uuid:pk>/assignments/", listing.assignments, name="assignments"),
    path("<uuid:pk>/assignments/lessons/", adding.lessons, name="assign-lessons"),
    path("<uuid:pk>/assignments/skills/", adding.skills, name="assign-skills"),
    path("<uuid:pk>/assignments/problems/", adding.problems, name="assign-problems"),
    path("<uuid:pk>/assignments/change/", several.change, name="change-assignments"),
    path("<uuid:pk>/assignments/withdraw/", several.withdraw, name="withdraw"),
    path("<uuid:pk>/assignments/<int:number>/", editing.edit, name="assignment"),
    path("<uuid:pk>/assignments/<int:number>/version/", editing.update_text, name="update-lesson"),
    path("<uuid:pk>/assignments/<int:number>/release/", editing.release, name="release-answers"),
    path("<uuid:pk>/assignments/<int:number>/extensions/", extensions.extend, name="extend"),
    path("<uuid:pk>/settings/", managing.settings, name="settings"),
    path("<uuid:pk>/archive/", managing.archive, name="archive"),
    path("<uuid:pk>/copy/", managing.copy, name="copy"),
]
