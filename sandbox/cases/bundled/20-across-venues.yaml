version: 1
title: Sell across venues
brief: "Sell 15,000 shares in five minutes. Little of the size is on Brut: most is at other venues."
advice: A To Brut order never routes, and a Cross order does.
lessons: [cross, the-split, fragmentation-and-latency]
length: 5m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: fragmented}
rules: {mark_short: false}
roles:
  - {name: Seller, limit: 15000, target: -15000}
scoring: {kind: execution, off_target: 0.10}
