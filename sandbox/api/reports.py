"""A session as one viewer may read it through the API."""

from bisect import bisect_right
from itertools import islice

from engine import dollars
from engine.events import Accepted, Rejected, Routed
from sandbox.api import cases, shapes
from sandbox.cases.class_rules import collar
from sandbox.scenarios import observing
from sandbox.trading import holdings, news, valuing
from sandbox.trading.access import Seat
from sandbox.trading.cache import Live

PAGE = 5000  # events; a page ends with a whole command
LATEST = 200
MAX_ORDERS = 2000
LOOK_BACK = 5000


def events_since(seat: Seat, live: Live, since: int, page: int | None = None) -> shapes.Events:
    history = live.history
    rewound, fault = live.rewound > since, seat.viewer.fault(history) or None
    found: list[object] = []
    first = bisect_right(history.line, since, hi=history.position, key=lambda logged: logged.seq)
    for index in range(first, history.position):
        if len(found) >= (page or PAGE):
            return shapes.Events(live.seq, found, more=True, rewound=rewound, fault=fault)
        seq = history.line[index].seq
        found += [
            shapes.event(e, seq, history.settings, seat.viewer.name)
            for e in seat.viewer.events(history.events_of(index + 1))
        ]
    return shapes.Events(live.seq, found, rewound=rewound, fault=fault)


def snapshot(seat: Seat, live: Live) -> shapes.Snapshot:
    history, session, viewer = live.history, seat.session, seat.viewer
    market, own = history.market, history.index.of(viewer.name)
    if viewer.sees_all:
        recent, names = history.events[-LOOK_BACK:], market.participants()
        ids = [event.order for event in recent if isinstance(event, (Accepted, Rejected))][-LATEST:]
    else:
        recent, names, ids = [history.events[at] for at in own.events[-LOOK_BACK:]], [], []
    ids += reversed([*islice(reversed(own.orders), LATEST)])
    ids += [order.id for order in market.open_orders(None if viewer.sees_all else viewer.name, MAX_ORDERS)]
    orders = (viewer.order(market, order_id) for order_id in dict.fromkeys(ids))
    routes = viewer.events(event for event in recent if type(event) is Routed)[-LATEST:]
    told = news.so_far(session, history, news.posted(session.pk) if session.classroom_id else ())
    rules, mark = session.rules, valuing.mark(session, history)
    band = collar(rules, market, mark.price)
    accounts = holdings.accounts(session, history, (viewer.name, *names))
    return shapes.Snapshot(
        seq=live.seq,
        you=viewer.name,
        rulebook=market.settings.rulebook,
        edition=market.settings.edition,
        time=market.now,
        phase=market.phase,
        speed=session.speed,
        state=session.state,  # type: ignore[arg-type]
        halted=market.halted,
        fault=viewer.fault(history) or None,
        position_limit=seat.trader.limit_in(session) if seat.trader else session.position_limit,
        class_rules=rules,
        collar=shapes.Collar(*map(dollars, band)) if band else None,
        mark=shapes.Mark(observing.price_text(mark.price), mark.basis),
        bids=observing.feed(market, "buy"),
        asks=observing.feed(market, "sell"),
        published=observing.published(market),
        nbbo=observing.nbbo(market),
        venues={
            venue: shapes.AwayQuote(
                *(shapes.away_side(viewer.quote(side)) for side in market.away_quote(venue))
            )
            for venue in market.settings.venues
        },
        orders={order.id: observing.order(order) for order in orders if order},
        trades=[observing.trade(viewer.trade(trade)) for trade in market.trades[-LATEST:]],
        routes=[observing.route(event) for event in routes if isinstance(event, Routed)],
        accounts={name: observing.holding(held) for name, held in accounts.items()},
        news=[shapes.Headline(*item) for item in told],
        case=cases.report(session, history, seat.trader),
    )
