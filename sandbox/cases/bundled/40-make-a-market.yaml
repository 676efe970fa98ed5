version: 1
title: Make a market
brief: >-
  Quote both sides for ten minutes: keep a bid and an offer in the book, and earn the gap between them.
  Provide at least 5,000 shares, stay within 1,000 shares long or short, and end flat with a profit.


  Some of those who trade with you know where the price is about to go. You cannot tell which.
advice: >-
  You earn the spread from noise traders and lose to informed ones. Quote a few hundred shares, stop bidding
  when you are long and offering when you are short, and try a pegged order.
lessons: [making-a-market, adverse-selection, pegging]
length: 10m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: volatile}
rules: {mark_short: false}
roles:
  - {name: Market maker, limit: 1000, target: 0, to_provide: 5000}
scoring: {kind: market_making, off_target: 0.10, not_provided: 0.02}
notes: >-
  Aim: to meet adverse selection and inventory risk, the two reasons for a spread.


  Timing: five minutes to show a pegged order, ten to trade and fifteen to discuss.


  What to expect: informed traders see the value 20 seconds ahead. Over 20 seeds, a robot that quoted its
  whole limit and left the orders alone lost $90, give or take $143. One that kept small pegged quotes and
  minded its position made $208, give or take $56, and did better on all 20. Look for one quote filled and
  the other stranded as the price walks away, and for students who hold a position as a bet.


  Ask afterwards:

  1. How much of the spread that you earned did you lose again in the next half minute?

  2. When you were long, what did you do with each quote?

  3. If informed traders were twice as common, what would happen to the spread, and who would pay?
