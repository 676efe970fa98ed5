version: 1
title: Blocks from a client
brief: >-
  You work on a bank's trading desk. About once a minute a client offers to sell you a block of shares, or
  to buy one from you, at a fixed price.


  If you accept, the position is yours, and you must unwind it: sell what you bought, or buy back what you
  sold. Unwinding costs money, so some blocks are not worth having. Refuse those.
advice: >-
  Compare a block that you would buy with the best bid, and one that you would sell with the best offer.
  Look for a few cents to spare, then unwind about 500 shares at a time.
lessons: [the-spread-as-a-cost, depth-and-impact]
length: 8m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: calm}
rules: {mark_short: false}
roles:
  - {name: Block trader, limit: 15000, target: 0}
blocks: {first: 15s, every: 60s, count: 7, open_for: 25s, size: 5000, edge: 0.07, poor: 3}
scoring: {kind: blocks, off_target: 0.10}
notes: >-
  Aim: to price liquidity. A block is worth its distance from the market, less the spread, fees and impact
  of getting out.


  Timing: five minutes to work one example on the board, eight to trade and ten to discuss.


  What to expect: three of the seven blocks are priced at the true value or worse, and the others about 7
  cents better. The seed decides which. Every other student gets the mirror image, so neighbours are on
  opposite sides. Over 20 seeds, a robot that accepted everything and unwound at once made $659. One that
  chose, and unwound in slices, made $1,134 and did better on all 20. So a profit alone does not show good
  judgement.


  Ask afterwards:

  1. What was the least edge that you would accept, and should it grow with the block's size?

  2. Did anyone keep a block, hoping that the next would cancel it? What did they risk?

  3. Why does the client pay you, instead of trading in the market?

  4. Why may a desk not trade ahead of a block that it has been shown?
