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
traders: {preset: volatile, volatility: 0.1, impact: 800, informed_rate: 0.3}
rules: {collar: 10, mark_short: false}
roles:
  - {name: Analyst, limit: 3000}
estimates:
  spread: 1.00
  clues:
    - {at: 0s, within: 0.90}
    - {at: 90s, within: 0.50}
    - {at: 3m, within: 0.25}
scoring: {kind: discovery}
