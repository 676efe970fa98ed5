version: 1
title: Buy 20,000 shares
brief: A client wants 20,000 shares within ten minutes, as cheaply as you can get them.
advice: One big order walks up the book. Small ones give it time to refill, and resting bids earn a credit.
lessons: [market-and-limit, depth-and-impact, measuring-execution]
length: 10m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: calm}
roles:
  - {name: Buyer, limit: 20000, target: 20000}
scoring: {kind: execution, off_target: 0.10}
