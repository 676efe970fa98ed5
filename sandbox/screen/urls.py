"""A session's pages, in groups by who may have them. `site.sessions` gives each kind of seat its groups."""

from django.urls import path, re_path

from sandbox.screen.views import commands, compare, recordings, records, screens, sessions

# These draw only what their viewer may see, so they serve traders too.
VIEWING = [
    path("fork/", sessions.fork),
    path("commands/", records.commands),
    path("orders/", records.orders),
    path("order/", records.order),
    path("trades/", records.trades),
    path("accounts/", records.accounts),
    re_path(r"^(?P<name>orders\.csv|trades\.csv)$", records.download),
]
# These show everything.
REVEALING = [
    path("", screens.screen, name="screen"),
    path("past/", screens.past),
    path("recording/", recordings.about),
    path("commands/<int:number>/", records.command),
    re_path(r"^(?P<name>scenario\.yaml)$", records.download),
]
TRADING = [
    path("place/", commands.order),
    path("preview/", commands.preview),
    path("change/", commands.change),
    path("cancel/", commands.cancel),
    path("do/<slug:name>/", commands.command),
    path("next/", commands.next_event),
    path("play/", commands.play),
]
OWNING = [
    path("manage/", sessions.manage, name="manage"),
    path("share/", sessions.share),
    path("delete/", sessions.delete),
    path("rewind/", commands.rewind),
    path("compare/<uuid:other>/", compare.with_session),
    path("compare/<slug:rulebook>/", compare.with_rulebook),
]
