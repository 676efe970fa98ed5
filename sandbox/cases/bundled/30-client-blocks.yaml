version: 1
title: Blocks from a client
brief: A client offers you blocks of shares. Accept those that you can unwind at a profit.
lessons: [the-spread-as-a-cost, depth-and-impact]
length: 8m
scarce_depth: true
market:
  venues:
    NMC: {latency: 250ms}
    A: {latency: 1s}
    B: {latency: 500ms}
    C: {latency: 2s}
traders: {preset: calm}
rules: {mark_short: false}
roles:
  - {name: Block trader, limit: 15000, target: 0}
blocks: {first: 15s, every: 60s, count: 7, open_for: 25s, size: 5000, edge: 0.07, poor: 3}
scoring: {kind: blocks, off_target: 0.10}
