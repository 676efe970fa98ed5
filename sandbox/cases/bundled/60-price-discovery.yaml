version: 1
title: What is it worth?
brief: >-
  In six minutes XYZ's final value will be announced, and every position will settle at it. It is up to
  $1.00 above or below the opening price of $20.00.


  You will get three private estimates of it, each closer than the last. Other traders get estimates of
  their own. Buy when the price is below what you think a share is worth, and sell, short if need be, when
  it is above. You need not end flat.
advice: >-
  The final value lies where all of your ranges overlap. Use limit orders. If the price moves against your
  estimate, it may be because others know something that you do not.
lessons: [adverse-selection, market-and-limit]
length: 6m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders:
  preset: volatile
  volatility: 0.1
  impact: 600
  informed_rate: 0.6
rules: {collar: 10, mark_short: false}
roles:
  - {name: Analyst, limit: 3000}
estimates:
  spread: 1.00
  clues:
    - {at: 20s, within: 0.60}
    - {at: 2m, within: 0.30}
    - {at: 4m, within: 0.10}
scoring: {kind: discovery}
notes: >-
  Aim: to watch a price gather information that no one trader has, and to learn to treat the price as
  evidence.


  Timing: five minutes to brief, six to trade and ten to discuss. It is short enough for two or three
  rounds, each with a new value. Ask for silence, since estimates are private.


  What to expect: the final value is $0.40 to $1.00 from the opening price. Each student's estimates are
  drawn afresh, and simulated traders hold eight more sets, so it also works alone. The market makers
  know nothing, and learn only from what is bought and sold. With only simulated traders, the price is
  halfway to the final value about a minute after the first estimates. Over 20 seeds, a robot that traded on
  its estimates made $1,439, and one that only followed the price made $772. The first did better on 18.
  Profit depends much on the estimates dealt, so look at marks, which allow for that, and not at ranks.


  Ask afterwards:

  1. At three minutes, which was nearer the final value: your estimate or the price?

  2. Nobody told anyone their estimate. How did it get into the price?

  3. A trader who only follows the price can profit here. Could everyone do so?

  4. Who paid for the informed traders' profits?
