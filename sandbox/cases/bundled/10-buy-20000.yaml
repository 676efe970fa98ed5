version: 1
title: Buy 20,000 shares
brief: >-
  A client wants 20,000 shares within ten minutes, as cheaply as you can get them. That is far more than is
  offered at the best price, and your own buying will push the price up.


  You can take shares that are on offer, which is certain but dear, or rest a bid and wait for a seller,
  which is cheaper but may leave you short of time. Sellers are too few to bring you all 20,000, and they
  hold back when they see a very large bid.
advice: >-
  One big order walks up the book, and one big bid puts sellers off. Show a small bid, which earns a credit.
  Aim for about 2,000 shares a minute, and take a little whenever you fall behind.
lessons: [market-and-limit, depth-and-impact, measuring-execution]
length: 10m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders:
  preset: calm
  maker_size: 300
  venue_size: 400
  noise_rate: 0.15
  informed_rate: 0.02
  large_size: 4000
roles:
  - {name: Buyer, limit: 20000, target: 20000, pace: 4000}
scoring: {kind: execution, off_target: 0.10, too_fast: 0.08}
notes: >-
  Aim: to feel the trade between price impact and the risk of waiting, and to read a cost against arrival
  and against VWAP. It is a good first case.


  Timing: five minutes to brief, ten to trade and ten to discuss. A second round lets students try what they
  have just heard.


  What to expect: over 20 seeds, sending the whole order at once cost a robot 5.7 cents a share. Resting
  slices at the bid, and taking to keep pace, cost 2.0 cents, with 33% of the shares provided, and did better
  on 19 seeds. One pegged bid for all 20,000 put sellers off and earned a mark of 17%, or 49% with most of it
  in reserve. Look for bids left behind a rising market, and for a rush in the last minute. A class is all on
  one side, so early buyers raise the price for the rest. Its market is also too large to react to one order,
  so there the client charges for trading more than 4,000 shares in a minute.


  Ask afterwards:

  1. Who beat the VWAP but not the arrival price? What did the price do while they waited?

  2. When your bid filled at once, where did the price go next?

  3. Which benchmark should the client use, and how could a broker game it?
