"""Seeded random commands of every kind, crowded around one price so that they meet."""

import random
from datetime import datetime, time, timedelta

from msgspec.structs import replace

from engine import (
    Advance,
    Cancel,
    Dividend,
    Halt,
    LastSale,
    Order,
    Participant,
    Quote,
    QuoteSide,
    Replace,
    Settings,
    Venue,
)
from engine.editions import LATEST

FIRMS = ["P", "Q", "R"]
ROLES = ["utp_exchange", "fee_charging_ecn", "order_delivery_ecn"]
TYPES = [
    "cross",
    "aggressive_cross",
    "super_aggressive_cross",
    "hunter",
    "market",
    "directed_cross",
    "thru_brut",
]
NASDAQ_TYPES = ["cross", "cross", "cross", "market", "hunter"]


class Mix:
    def __init__(self, seed, rulebook, listing, edition=LATEST):
        rng = self.rng = random.Random(seed)
        self.middle, self.step = rng.choice([(100_000, 100), (100_000, 100), (10_000, 35), (300, 50)])
        self.ids, self.halted = [], False
        month, day = rng.choice([(2, 18), (2, 18), (11, 25)])  # before a long weekend; a half day
        self.settings = Settings(
            rulebook=rulebook,
            listing=listing,
            start=datetime(2005, month, day, rng.choice([7, 9, 10, 10, 12, 15]), 29),
            venues={name: Venue(timedelta(seconds=rng.choice([0, 0, 1, 90]))) for name in ("NMC", "A", "B")},
            participants={"R": Participant(role=rng.choice(ROLES))},
            governor=rng.choice([None, None, None, 200]),
            edition=edition,
        )

    def price(self, lean=0):
        return max(self.middle + self.step * (self.rng.randint(-4, 4) + lean), 1)

    def size(self):
        return self.rng.choice([30, 100, 100, 250, 600])

    def command(self):
        rng = self.rng
        draw = rng.random()
        if rng.random() < (0.15 if self.halted else 0.01):
            self.halted = not self.halted
            return Halt(self.halted)
        if draw < 0.55 or not self.ids:
            return self.order()
        if draw < 0.63:
            return Cancel(rng.choice(self.ids[-15:]))
        if draw < 0.72:
            qty, price = rng.choice([(self.size(), None), (None, self.price()), (self.size(), self.price())])
            return Replace(rng.choice(self.ids[-10:]), qty, price)
        if draw < 0.88:
            bid, ask = (
                QuoteSide(max(self.price(lean), 100), self.size(), rng.choice([0, 200])) for lean in (-2, 2)
            )
            return Quote(
                rng.choice(["NMC", "A", "B"]),
                *(rng.choice([s, s, None, QuoteSide(None)]) for s in (bid, ask)),
            )
        if draw < 0.91:
            return rng.choice([LastSale(self.price()), Dividend(rng.choice([50, 150]))])
        return Advance(timedelta(seconds=rng.choice([1, 1, 1, 30, 60, 60, 1800, 1800, 3 * 3600, 24 * 3600])))

    def order(self):
        rng = self.rng
        side = rng.choice(["buy", "buy", "buy", "sell", "short", "short_exempt"])
        sign = 1 if side == "buy" else -1
        qty, price = self.size(), self.price(-sign)
        on_nasdaq = self.settings.rulebook == "nmc-2005"
        kind = rng.choice(["to_brut"] * 7 + (NASDAQ_TYPES if on_nasdaq else TYPES))
        terms = {"type": kind, "tif": rng.choice(["day"] * 4 + ["gtc", "gtx", "ioc", "gtt", "gtco", "gtco"])}
        if terms["tif"] == "gtt":
            terms["until"] = timedelta(seconds=rng.choice([1, 60, 200_000]))
        if kind in ("directed_cross", "thru_brut"):
            terms |= {"venue": rng.choice(["NMC", "A"]), "all_or_none": rng.random() < 0.1}
        discretion = {"display": qty // 3, "discretion": max(price + sign * 3 * self.step, 1)}
        extras = [
            {"display": qty // 3},
            {"capacity": "principal"},
            {"effective": time(10, 30)},
            {"aiq": rng.choice("YI")},
            discretion,
        ]
        if on_nasdaq:
            extras.append({"discretion": discretion["discretion"]})
        if kind == "to_brut":
            extras += [
                {"post_only": True},
                {"peg": "regular", "offset": rng.choice([None, None, 100])},
                {"peg": "reverse"},
                discretion | rng.choice([{"discretion_qty": 15}, {"peg": "regular"}]),
                rng.choice(
                    [
                        {"preference": "Q"},
                        *({"instruction": i} for i in ("auto_ex", "fill_or_return", "sweep")),
                    ]
                ),
            ]
        for extra in rng.sample(extras, rng.choice([0, 1, 1, 2])):
            terms |= extra
        if (kind in ("market", "thru_brut") or "peg" in terms or rng.random() < 0.1) and rng.random() < 0.5:
            price = None
        self.ids.append(f"o{len(self.ids)}")
        return Order(side, qty, price, self.ids[-1], rng.choice(FIRMS), **terms)


class PlainMix(Mix):
    """Mostly plain Day orders and their cancels, among enough of the rest to get in their way."""

    def __init__(self, *args):
        super().__init__(*args)
        self.middle, self.step = self.rng.choice([100_000, 600]), 100
        self.settings = replace(self.settings, governor=None)

    def command(self):
        rng = self.rng
        draw = rng.random()
        if draw < 0.45 or not self.ids:
            side, lean = rng.choice([("buy", -2), ("sell", 2)])
            self.ids.append(f"o{len(self.ids)}")
            return Order(side, self.size(), self.price(lean), self.ids[-1], rng.choice(FIRMS))
        return Cancel(rng.choice(self.ids[-6:])) if draw < 0.65 else super().command()


class HiddenMix(Mix):
    """Mostly discretion and other hidden takers, on both sides, so that they meet each other."""

    def command(self):
        rng = self.rng
        if rng.random() < 0.5:
            return super().command()
        side, sign = rng.choice([("buy", 1), ("sell", -1)])
        price, capacity = self.price(-3 * sign), rng.choice(["agency", "principal"])
        discretion = {"display": 100, "discretion": max(price + sign * rng.randint(1, 6) * self.step, 1)}
        on_nasdaq = self.settings.rulebook == "nmc-2005"
        others = [discretion | {"type": "cross"}, discretion | {"peg": "regular"}]
        if not on_nasdaq:
            others = [{"type": "hunter"}, {"type": "super_aggressive_cross"}]
        terms = rng.choice([discretion, discretion, *others])
        self.ids.append(f"o{len(self.ids)}")
        return Order(side, 300, price, self.ids[-1], rng.choice(FIRMS), tif="gtx", capacity=capacity, **terms)


def mix_for(seed, *market):
    return (HiddenMix if seed % 3 == 2 else Mix)(seed, *market)
