version: 1
title: One market, two rulebooks
brief: Buy 10,000 shares of a four-dollar stock, under the rules of 2004 and then those of 2005.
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
traders: {preset: calm, opening: 4.00, volatility: 0.02, impact: 50000, maker_size: 2500, half_spread: 0.1, noise_rate: 1, informed_rate: 0.02}
rules: {collar: 5}
roles:
  - {name: Buyer, limit: 10000, target: 10000}
scoring: {kind: execution, off_target: 0.05}
