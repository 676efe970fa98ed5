version: 1
title: One market, two rulebooks
brief: >-
  Buy 10,000 shares of a four-dollar stock in five minutes, as cheaply as you can. The spread is usually one
  cent, and the queue at the best bid moves slowly. Sellers are too few to bring you all 10,000, and they
  hold back when they see a very large bid.


  You will do it twice, among the same simulated traders. Round 1 is under Brut's rules of 2004, when a
  stock below $5 could be priced in hundredths of a cent. Round 2 is under those of 2005, when a stock of $1
  or more had to be priced in whole cents.
advice: >-
  In 2004, a bid of 3.9901 goes ahead of everyone at 3.99. In 2005 you must join the queue or pay the offer,
  so watch how fast the queue moves and keep an eye on the clock. In both, show only a small bid.
lessons: [priority, queues-and-rebates, rules-of-2004, rules-of-2005]
length: 5m
rounds: 2
rulebooks: [brut-2004, brut-2005]
same_flow: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders:
  preset: calm
  opening: 4.00
  volatility: 0.02
  impact: 50000
  maker_size: 600
  venue_size: 300
  half_spread: 0.1
  noise_rate: 0.45
  informed_rate: 0.02
  large_size: 3000
rules: {collar: 5}
roles:
  - {name: Buyer, limit: 10000, target: 10000, pace: 3000}
scoring: {kind: execution, off_target: 0.05, too_fast: 0.02}
notes: >-
  Aim: to see one rule, the smallest price step, change who trades and at what cost, with all else held
  equal.


  Timing: five minutes to brief, two rounds of five, and fifteen to compare them.


  What to expect: both rounds have the same value and the same random draws. Over 20 seeds, a patient robot
  under the rules of 2004 stepped ahead of the queue, provided 61% of its shares and saved $4. Under those of
  2005 it provided 26% of them and paid $67. A robot that bought at once paid $172 under both: the rule
  matters only to those who wait. One pegged bid for all 10,000 put sellers off and earned a mark of 18%. In a
  class, students step ahead of each other in round 1, and compete some of the saving away, and trading more
  than 3,000 shares in a minute costs a penalty. Each round is marked against robots under its own rules.


  Ask afterwards:

  1. Compare your shares provided, and your cost, in the two rounds. What made the difference?

  2. In 2004, who lost the trades that you won? Would they go on showing large bids?

  3. What is time priority worth if a hundredth of a cent defeats it?

  4. Is a cent too large a step for a four-dollar stock?
