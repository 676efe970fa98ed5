version: 1
title: Make a market
brief: Quote both sides for ten minutes.
lessons: [making-a-market, adverse-selection, pegging]
length: 10m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: volatile}
rules: {mark_short: false}
roles:
  - {name: Market maker, limit: 1000, target: 0, to_provide: 5000}
scoring: {kind: market_making, off_target: 0.10, not_provided: 0.02}
