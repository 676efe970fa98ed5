"""The seeded markets whose digests pin each edition. Any edit that moves a digest is a fault.

It uses only what release 1.0.0 exports, so that it runs on any release's own code:
`PYTHONPATH=THAT_RELEASE python tests/engine/frozen_markets.py EDITION` prints the edition's digests.
A later edition may add to its own markets, as edition 2 adds halts, but not to an earlier one's.
"""

import hashlib
import json
import sys
from datetime import date, datetime, time, timedelta
from random import Random

import msgspec

import engine
from engine import Advance, Cancel, Order, Participant, Quote, QuoteSide, Replace, Venue

MARKETS = [
    (rulebook, listing)
    for rulebook in ("brut-2004", "brut-2005", "brut-2006", "nmc-2005")
    for listing in ("nasdaq", "exchange")
]
SEEDS = range(24)
ROUNDS = 160
FIRMS = ("P", "Q", "R")
# A long weekend, the days before Columbus Day and Veterans Day, and a half day and its eve.
DAYS = (date(2005, 2, 18), date(2005, 10, 7), date(2005, 11, 10), date(2005, 11, 23), date(2005, 11, 25))
ROUTING = ("cross", "cross", "aggressive_cross", "super_aggressive_cross", "hunter", "market")
# The fields of events and orders that count, so that a new field moves nothing.
FIELDS = """
    time reason rule order id by side terms status limit old_limit price old_price qty old_qty figure request
    until expires shown reserve reference reach venue due total all_shown filled away open ended pegged
    discretion discretion_qty number taker buy buyer sell seller tier erroneous shown_before reserve_before
    shown_after reserve_after quote band bid ask bid_size ask_size since amount ex_date participant on
    day position cash fees volume
""".split()  # noqa: SIM905


def settings_of(edition, **fields):
    named = {"edition": edition} if "edition" in engine.Settings.__struct_fields__ else {}
    return engine.Settings(**fields, **named)


class Play:
    """Only `Random.random` is promised to give the same numbers in every Python."""

    def __init__(self, seed, edition, rulebook, listing):
        self.random, self.edition, self.ids = Random(seed).random, edition, []
        pick = self.pick
        self.nasdaq = rulebook == "nmc-2005"
        self.middle, self.step = pick((100_000, 100), (100_000, 100), (50_000, 60), (10_000, 35), (900, 100))
        venues = {
            name: Venue(timedelta(seconds=pick(0, 0, 1, 90)), pick(0, 30)) for name in ("NMC", "A", "B")
        }
        roles = ("utp_exchange", "fee_charging_ecn", "order_delivery_ecn")
        self.settings = settings_of(
            edition,
            rulebook=rulebook,
            listing=listing,
            start=datetime.combine(pick(*DAYS), time(pick(7, 9, 10, 10, 12, 15), 29)),
            participants={"R": Participant(pick(0, 30_000_000), pick(*roles))},
            governor=pick(None, None, None, 200),
            **pick({}, {"venues": venues}, {"venues": venues}),
        )

    def pick(self, *options):
        return options[int(self.random() * len(options))]

    def price(self, lean=0):
        return max(self.middle + self.step * (self.pick(*range(-4, 5)) + lean), 1)

    def size(self):
        return self.pick(30, 100, 100, 250, 600)

    def named(self, side, qty, price, by, **terms):
        self.ids.append(f"o{len(self.ids)}")
        return Order(side, qty, price, self.ids[-1], by, **terms)

    def commands(self):
        yield self.order()
        for _ in range(ROUNDS):
            draw = self.random()
            if draw < 0.58:
                yield self.order()
            elif draw < 0.63:
                yield from self.pick(self.icebergs, self.cut_and_raise, self.own_orders, self.ranges)()
            elif draw < 0.67:
                yield Cancel(self.pick(*self.ids[-15:]))
            elif draw < 0.74:
                qty, price = self.size(), self.price()
                yield Replace(self.pick(*self.ids[-8:]), *self.pick((qty, None), (None, price), (qty, price)))
            elif draw < 0.88:
                yield self.quote()
            elif draw < 0.93:
                yield from self.supervision()
            else:
                yield Advance(timedelta(seconds=self.pick(1, 1, 1, 30, 60, 90, 900, 1800, 10_800, 86_400)))

    def quote(self):
        sides = (QuoteSide(max(self.price(lean), 100), self.size(), self.pick(0, 200)) for lean in (-2, 2))
        return Quote(self.pick("NMC", "A", "B"), *(self.pick(s, s, None, QuoteSide(None)) for s in sides))

    def supervision(self):
        kind = self.pick("sale", "sale", "dividend", "break", "suspend", "halt")
        if kind == "sale":
            yield engine.LastSale(self.price())
        elif kind == "dividend":
            yield engine.Dividend(self.pick(50, 150))
        elif kind == "break":
            yield engine.BreakTrade(self.pick(1, 5, 20))
        elif kind == "suspend":
            yield from (engine.Suspend("P"), self.order(), engine.Reinstate("P"))
        elif self.edition >= 2:
            yield from (engine.Halt(True), self.order(), self.quote(), self.order())
            yield from (Advance(timedelta(seconds=self.pick(1, 90, 10_800))), engine.Halt(False))

    def order(self):
        pick = self.pick
        side = pick("buy", "buy", "buy", "buy", "sell", "short", "short", "short_exempt")
        sign = 1 if side == "buy" else -1
        qty, price = self.size(), self.price(-sign)
        kind = pick(*ROUTING, "directed_cross", "thru_brut", *["to_brut"] * 10)
        if self.nasdaq and self.random() < 0.9:
            kind = pick("to_brut", "to_brut", "to_brut", "cross", "cross", "market")
        terms = {"type": kind, "tif": pick("day", "day", "day", "day", "gtc", "gtx", "ioc", "gtt", "gtco")}
        if terms["tif"] == "gtt":
            terms["until"] = timedelta(seconds=pick(1, 60, 200_000))
        if kind in ("directed_cross", "thru_brut"):
            terms |= {"venue": pick("NMC", "A")}
            terms |= pick({}, {}, {"all_or_none": True}, {"tif": pick("on_open", "on_close")})
        reserve = {"display": qty // 3}
        discretion = {"discretion": max(price + sign * pick(2, 4) * self.step, 1)}
        extras = [
            *({}, {}, {}, reserve, reserve, discretion | reserve),
            {"capacity": pick("principal", "agency_away", "riskless_principal", "principal_inside_only")},
            pick({"effective": time(pick(10, 14), 30)}, {"aiq": "Y"}, {"aiq": "I"}),
            pick({"preference": "Q"}, {"venue": "A"}, discretion, {}),
        ]
        if kind == "to_brut":
            extras += [
                {"post_only": True},
                pick({"peg": "regular", "offset": pick(None, None, 100)}, {"peg": "reverse"}),
                discretion | reserve | pick({}, {"discretion_qty": 15}, {"peg": "regular"}),
                {"instruction": pick("auto_ex", "fill_or_return", "sweep")} if self.nasdaq else {},
            ]
        terms |= pick(*extras) | pick({}, pick(*extras))
        if self.random() < (0.5 if kind in ("market", "thru_brut") or "peg" in terms else 0.03):
            price = None
        return self.named(side, qty, price, pick(*FIRMS), **terms)

    def icebergs(self):
        """Two reserves at one price: one refreshes and grows, and both may sit out a night."""
        (side, other), price = self.pick(("buy", "sell"), ("sell", "buy")), self.price()
        for by in ("P", "Q"):
            yield self.named(side, 300, price, by, display=100, tif="gtco")
        first = self.ids[-2]
        yield self.named(other, self.pick(60, 100, 460), price, "R", tif="ioc")
        yield Replace(first, 700)
        yield Advance(timedelta(days=self.pick(0, 0, 1)))
        yield self.named(other, self.pick(350, 1000), price, "R", tif="ioc")

    def cut_and_raise(self):
        yield self.named(self.pick("buy", "sell"), 900, self.price(), "Q", display=200)
        yield from (Replace(self.ids[-1], 150, self.price()), Replace(self.ids[-1], 700))

    def ranges(self):
        """An order enters a range that reaches past an away quote, perhaps after the router has closed."""
        (side, other, sign), price = self.pick(("buy", "sell", 1), ("sell", "buy", -1)), self.middle
        if self.random() < 0.4:
            yield Advance(time(18, 45))
        away = QuoteSide(price + sign * 100)
        yield Quote("B", *((None, away) if sign == 1 else (away, None)))
        yield self.named(side, 600, price, "P", display=100, discretion=price + sign * 400, tif="gtx")
        yield self.named(other, 100, price + sign * 200, "Q", tif="gtx")
        yield Advance(timedelta(hours=self.pick(0, 15)))

    def own_orders(self):
        """A routable order meets its firm's own, with another firm's and an away quote behind."""
        (side, other, sign), price = self.pick(("buy", "sell", 1), ("sell", "buy", -1)), self.middle
        away = QuoteSide(price + sign * self.pick(100, 200, 300))
        yield Quote("A", *((None, away) if sign == 1 else (away, None)))
        yield self.named(other, 100, price, "P")
        yield self.named(other, 100, price + sign * 200, "Q")
        yield self.named(side, 600, price + sign * 400, "P", type="cross", aiq="Y")


def _row(value):
    return [type(value).__name__, {name: getattr(value, name) for name in FIELDS if hasattr(value, name)}]


def outcome(settings, commands):
    """Every event and refusal, and then the venues, orders, book, accounts and settlements."""
    market, rows = engine.Market(settings), []
    for command in commands:
        try:
            rows += map(_row, market.apply(command))
        except engine.CommandError as error:
            rows.append(error.field)
    rows += map(_row, (*market.orders(), *market.feed("buy"), *market.feed("sell"), market.published()))
    rows += (_row(each) for firm in FIRMS for each in (market.account(firm), *market.settlements(firm)))
    return msgspec.json.encode([list(settings.venues), rows])


def outcomes(edition, rulebook, listing):
    for seed in SEEDS:
        play = Play(seed, edition, rulebook, listing)
        yield outcome(play.settings, play.commands())


def calendar_outcome(edition):
    """A part-filled Day order on every day from 1990 to 2099: holidays, closes and settlement days."""
    start = datetime(1990, 1, 1, 10)
    day = Order("buy", 2, 100, by="P"), Order("sell", 1, 100, by="Q"), Advance(timedelta(days=1))
    return outcome(settings_of(edition, start=start), day * (datetime(2099, 11, 30, 10) - start).days)


def digest(parts):
    return hashlib.sha256(b"".join(parts)).hexdigest()


if __name__ == "__main__":
    number = int(sys.argv[1])
    digests = {" ".join(market): digest(outcomes(number, *market)) for market in MARKETS}
    print(json.dumps(digests | {"calendar": digest([calendar_outcome(number)])}, indent=2))
