from django.urls import include, path, re_path

from sandbox.trading.views import commands, compare, records, screens, sessions

# What a share link, or a student's instructor, may do too.
_reading = [
    path("", screens.screen, name="screen"),
    path("past/", screens.past),
    path("fork/", sessions.fork),
    path("commands/", records.commands),
    path("commands/<int:number>/", records.command),
    path("orders/", records.orders),
    path("order/", records.order),
    path("trades/", records.trades),
    path("accounts/", records.accounts),
    re_path(r"^(?P<name>scenario\.yaml|orders\.csv|trades\.csv)$", records.download),
]
_owning = [
    path("manage/", sessions.manage, name="manage"),
    path("share/", sessions.share),
    path("delete/", sessions.delete),
    path("place/", commands.order),
    path("preview/", commands.preview),
    path("change/", commands.change),
    path("cancel/", commands.cancel),
    path("do/<slug:name>/", commands.command),
    path("next/", commands.next_event),
    path("play/", commands.play),
    path("rewind/", commands.rewind),
    path("compare/<uuid:other>/", compare.with_session),
    path("compare/<slug:rulebook>/", compare.with_rulebook),
]

urlpatterns = [
    path("sessions/new/", sessions.new, name="new-session"),
    path("sessions/import/", sessions.import_file, name="import-session"),
    path("sessions/<uuid:pk>/", include((_reading + _owning, "trading"))),
    path("watched/<uuid:attempt>/", include((_reading, "watched"))),
    path("shared/<slug:token>/", include((_reading, "shared"))),
]
