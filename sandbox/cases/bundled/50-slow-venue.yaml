version: 1
title: The slow venue
brief: >-
  The same stock trades at several venues, and venue B is slow: its quotes follow the others by 40 seconds.
  When the price moves, one venue's bid can stand above another's offer. That is a crossed market.


  Buy at the low offer, sell the same number of shares at the high bid, and keep the difference. Each share
  that you take costs 0.3 cents in fees, and either quote may be gone before your order arrives.
advice: >-
  Wait until the best bid is two cents above the best offer. Send two Cross orders, Immediate or Cancel,
  with a limit between those prices and for no more than both quotes show. Take the slow venue's side first.
lessons: [locked-markets, cross, fragmentation-and-latency]
length: 6m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 500ms}
    B: {latency: 1s}
traders:
  preset: fragmented
  volatility: 1.0
  informed_rate: 0.02
  noise_rate: 0.2
  venue_size: 600
  venue_lags: [0, 2, 40]
rules: {mark_short: false, no_trade_through: false}
roles:
  - {name: Arbitrageur, limit: 2000, target: 0}
scoring: {kind: arbitrage, off_target: 0.10, carried: 0.02}
notes: >-
  Aim: to see how arbitrage keeps venues in line, and that it is neither free nor quite riskless.


  Timing: five minutes to show one pair of orders, six to trade and ten to discuss.


  What to expect: with nobody trading them away, about nine gaps of two cents or more last at least five
  seconds in a round, and half of those last over 14 seconds. Over 20 seeds, a robot that traded only such
  gaps, with limits and for the size shown, made $362. One that sent its whole limit at market at every
  locked or crossed quote lost $960. Look for students left holding one leg. The class's rule against
  trading through is off, so that an order may be directed to any venue.


  Ask afterwards:

  1. Why does a gap of one cent hardly pay?

  2. When only one leg filled, what did you do, and what did it cost?

  3. Who lost what you made, and what will they do about it?

  4. Real gaps last under a millisecond. Who gains from the race to be first?
