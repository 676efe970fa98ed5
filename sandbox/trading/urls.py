from django.urls import include, path, re_path

from sandbox.api import tokens
from sandbox.markets import views as markets
from sandbox.trading.views import commands, compare, recordings, records, screens, sessions

# These draw only what their viewer may see, so they serve traders too.
_viewing = [
    path("fork/", sessions.fork),
    path("commands/", records.commands),
    path("orders/", records.orders),
    path("order/", records.order),
    path("trades/", records.trades),
    path("accounts/", records.accounts),
    re_path(r"^(?P<name>orders\.csv|trades\.csv)$", records.download),
]
# These show everything.
_revealing = [
    path("", screens.screen, name="screen"),
    path("past/", screens.past),
    path("commands/<int:number>/", records.command),
    re_path(r"^(?P<name>scenario\.yaml)$", records.download),
]
_trading = [
    path("place/", commands.order),
    path("preview/", commands.preview),
    path("change/", commands.change),
    path("cancel/", commands.cancel),
    path("do/<slug:name>/", commands.command),
    path("next/", commands.next_event),
    path("play/", commands.play),
    path("token/", tokens.page),
]
_owning = [
    path("manage/", sessions.manage, name="manage"),
    path("share/", sessions.share),
    path("delete/", sessions.delete),
    path("rewind/", commands.rewind),
    path("compare/<uuid:other>/", compare.with_session),
    path("compare/<slug:rulebook>/", compare.with_rulebook),
    path("run/", markets.run),
    path("leaderboard.csv", markets.leaderboard),
]
as_trader = [path("", markets.screen, name="screen"), *_viewing, *_trading]

urlpatterns = [
    path("sessions/new/", sessions.new, name="new-session"),
    path("sessions/import/", sessions.import_file, name="import-session"),
    path("sessions/import/lobster/", recordings.import_recording, name="import-recording"),
    path("sessions/<uuid:pk>/", include((_viewing + _revealing + _trading + _owning, "trading"))),
    path("sessions/<uuid:projected>/projector/", markets.projector, name="projector"),
    path("markets/<uuid:market>/", include((as_trader, "markets"))),
    path("watched/<uuid:attempt>/", include((_viewing + _revealing, "watched"))),
    path("shared/<slug:token>/", include((_viewing + _revealing, "shared"))),
]
