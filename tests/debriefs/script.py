from datetime import timedelta

from engine import Advance, Cancel, Market, Order, Quote, QuoteSide, price
from sandbox.cases.reading import read_case
from sandbox.cases.round import Round
from sandbox.cases.scoring import Player, scores
from sandbox.debriefs.debrief import Closed, plays
from sandbox.debriefs.detectors import DETECTORS
from sandbox.debriefs.play import Entrant
from sandbox.debriefs.records import Deal

CASE = """
version: 1
title: A test
brief: Trade.
length: 200s
market: {venues: {A: {latency: 1s}}}
traders: {preset: calm, volatility: 0.01, large_size: 3000}
"""
PLAIN = "roles: [{limit: 5000}]\nscoring: {kind: market_making}"


class Script:
    """Ann's market, in which a maker shows 1,000 shares at each of three prices a side, and nobody else acts.

    With `terms` it is a round of a case.
    """

    def __init__(self, terms=None, crowd=1):
        round_ = Round(read_case(CASE + (terms or PLAIN)), 1, crowd=crowd)
        self.round = round_ if terms else None
        self.market = Market(round_.settings)
        self.commands, self.deals, self.posted = [], [], []
        self.quote("20.00")

    def do(self, command):
        self.market.apply(command)
        self.commands.append(command)
        return self

    def quote(self, middle):
        """The spread is four cents. A resting order of Ann's that it crosses is taken."""
        for order in self.market.open_orders("MAKER1"):
            self.do(Cancel(order.id))
        self.middle = price(middle)
        for side, sign in (("buy", -1), ("sell", 1)):
            for cents in (2, 3, 4):
                self.do(Order(side, 1000, self.middle + sign * cents * 100, by="MAKER1"))
        return self

    def away(self, bid=None, ask=None):
        return self.do(
            Quote("A", *(QuoteSide(each and price(each), 500 if each else 0) for each in (bid, ask)))
        )

    def wait(self, seconds):
        for _ in range(seconds):
            self.do(Advance(timedelta(seconds=1)))
        return self

    def take(self, shares, by="Ann"):
        return self.do(Order("buy" if shares > 0 else "sell", abs(shares), by=by, type="market", tif="ioc"))

    def rest(self, shares, at, **terms):
        return self.do(Order("buy" if shares > 0 else "sell", abs(shares), price(at), by="Ann", **terms))

    def news(self):
        self.posted.append(len(self.commands))
        return self

    def answer(self, block, accept=True):
        self.deals.append(Deal(len(self.commands), block.shares * accept, block.price, block.number))
        return self

    def closed(self, final=None, came=0):
        self.wait(200 - (self.market.now - self.market.settings.start).seconds)
        final, score = final or self.middle, None
        if self.round:
            accepted = [deal.offer for deal in self.deals if deal.shares]
            (score,) = scores(self.round, self.market, [Player(1, "Ann", accepted)], final)
        return Closed(
            settings=self.market.settings,
            commands=self.commands,
            entrants=[Entrant(1, "Ann", came, self.deals, score)],
            final=final,
            round=self.round,
            posted=self.posted,
        )

    def found(self, **terms):
        """The advice of every detector that fires, by its name."""
        play = plays(self.closed(**terms))[1][1]
        return {detector.__name__: advice for detector in DETECTORS if (advice := detector(play))}
