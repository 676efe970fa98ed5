version: 1
title: What is it worth?
brief: Everyone has private estimates of the final value, at which all positions settle.
lessons: [adverse-selection, market-and-limit]
length: 6m
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: volatile, volatility: 0.1, impact: 600, informed_rate: 0.6}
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
