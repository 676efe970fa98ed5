version: 1
title: Sell across venues
brief: >-
  Sell 15,000 shares in five minutes, for as much as you can get. Little of the size is on Brut: most is at
  other venues, and an order takes up to a second to reach one. Too few buyers come to Brut to take it all,
  and they hold back when they see a very large offer.


  The shares are your client's, so your own position counts down from 0 to −15,000 as you sell them.
advice: >-
  A To Brut order never routes, and a Cross order does. A slow venue's quote may be gone when your shares
  arrive, and some venues hide size behind what they show. Rest a small offer, and route when you fall behind.
lessons: [cross, the-split, fragmentation-and-latency]
length: 5m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: fragmented, noise_rate: 0.3, informed_rate: 0.04, large_size: 3000}
rules: {mark_short: false}
roles:
  - {name: Seller, limit: 15000, target: -15000, pace: 6000}
scoring: {kind: execution, off_target: 0.10, too_fast: 0.09}
notes: >-
  Aim: to see that the best price is spread over several venues, and that reaching it takes time and the
  right type of order. Run it after "Buy 20,000 shares".


  Timing: five minutes to recall the Cross order, five to trade and ten to discuss.


  What to expect: over 20 seeds, selling everything at once cost a robot 5.6 cents a share. Resting slices,
  and routing only to keep to an even pace, cost 1.2 cents and did better on 19 seeds. It provided 36% of its
  shares, so waiting alone was not enough. One pegged offer for all 15,000 put buyers off and earned a mark of
  17%, or 49% with most of it in reserve. When the price falls early, haste can win by luck: give two rounds
  if the mark counts. Look for To Brut sales that rest while other venues are bidding. A class's market is too
  large to react to one order, so there the client charges for trading more than 6,000 shares in a minute.


  Ask afterwards:

  1. Did a routed order come back unfilled? What had changed on the way?

  2. Did a venue fill more than it showed? Why would it hide size?

  3. Does having many venues help a seller, or only make work?
