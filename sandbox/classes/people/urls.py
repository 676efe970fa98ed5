from django.urls import path

from sandbox.classes.people import joining, links, managing, staff, students

urlpatterns = [
    path("", joining.join, name="join"),
    path("carry-on/<slug:key>/", links.carry_on, name="carry-on"),
    path("invitation/<slug:key>/", staff.accept, name="invitation"),
    path("<uuid:pk>/students/", students.students, name="students"),
    path("<uuid:pk>/students/links.csv", students.links, name="links"),
    path("<uuid:pk>/students/erase/", students.erase_removed, name="erase-removed"),
    path("<uuid:pk>/students/<int:number>/manage/", managing.manage, name="manage-student"),
    path("<uuid:pk>/students/<int:number>/merge/", managing.merge, name="merge-students"),
    path("<uuid:pk>/staff/", staff.staff, name="staff"),
    path("<uuid:pk>/staff/<int:number>/remove/", staff.remove, name="remove-staff"),
]
