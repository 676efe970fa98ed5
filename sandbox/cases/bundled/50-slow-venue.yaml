version: 1
title: The slow venue
brief: One venue's quotes are half a minute old. Buy where it is cheap and sell where it is dear.
lessons: [locked-markets, cross, fragmentation-and-latency]
length: 6m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 500ms}
    B: {latency: 1s}
traders: {preset: fragmented, volatility: 1.0, informed_rate: 0.02, noise_rate: 0.2, venue_size: 600, venue_lags: [0, 2, 40]}
rules: {mark_short: false, no_trade_through: false}
roles:
  - {name: Arbitrageur, limit: 2000, target: 0}
scoring: {kind: arbitrage, off_target: 0.10, carried: 0.02}
