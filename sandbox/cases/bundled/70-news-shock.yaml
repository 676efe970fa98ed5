version: 1
title: News and a halt
brief: >-
  XYZ will be in the news four times in the next eight minutes. Some news changes what a share is worth, and
  some does not. For the biggest story, trading will be halted for 40 seconds.


  The other traders need up to a minute or so to take a story in. Work out the new value before they do,
  trade towards it, and close your position when the price gets there.
advice: >-
  Note the price before each headline, and add or subtract what the news is worth. Trade with a limit a
  little short of that. An order that you enter in a halt waits, and goes live when trading resumes.
lessons: [market-and-limit, adverse-selection]
length: 8m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: calm, reaction: 50}
rules: {collar: 10, mark_short: false}
roles:
  - {name: Trader, limit: 3000, target: 0}
news:
  - at: 45s
    text: "XYZ wins a contract worth {move} a share."
    or_else: "XYZ loses a contract worth {move} a share."
    move: 0.30
    give_or_take: 0.10
  - at: 2m 30s
    text: "XYZ will pay the dividend that it announced last month."
  - at: 3m 30s
    text: "A court awards XYZ {move} a share."
    or_else: "A court fines XYZ {move} a share."
    move: 0.55
    give_or_take: 0.15
    halt: 40s
  - at: 6m 10s
    text: "XYZ sells a factory for {move} a share more than it was thought to be worth."
    or_else: "A recall will cost XYZ {move} a share."
    move: 0.30
    give_or_take: 0.10
scoring: {kind: news, off_target: 0.10, carried: 0.02}
notes: >-
  Aim: to see news get into a price, why a resting order is a free option, and what a halt does and does not
  do.


  Timing: five minutes to brief, eight to trade and ten to discuss.


  What to expect: news comes at 0:45, 2:30, 3:30 and 6:10. The second story is old and moves nothing, and
  the third brings the halt. The seed decides the size and direction of the others. With only simulated
  traders, the price is halfway to its new value after about 27 seconds of trading. Over 20 seeds, a robot
  that took some ten seconds to act on each headline made $2,545, give or take $270. One that waited for the
  price to move and then followed it lost $841, give or take $1,932. The short-sale test is off, so that bad
  news can be traded as easily as good.


  Ask afterwards:

  1. Who traded on the dividend? Why did the price not move?

  2. Who had an order resting when a story broke, and what became of it?

  3. Trading resumed with the old orders still in the book and no auction. Who gained? What would an auction
  change?

  4. Who held a position into the news? Was the result skill?
