version: 1
title: News and a halt
brief: News is coming. Work out what it is worth before the others do.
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
  - {at: 45s, text: "XYZ wins a contract worth {move} a share.", or_else: "XYZ loses a contract worth {move} a share.", move: 0.30, give_or_take: 0.10}
  - {at: 150s, text: "XYZ will pay the dividend that it announced last month."}
  - {at: 210s, text: "A court awards XYZ {move} a share.", or_else: "A court fines XYZ {move} a share.", move: 0.55, give_or_take: 0.15, halt: 40s}
  - {at: 370s, text: "XYZ sells a factory for {move} a share more than it was thought to be worth.", or_else: "A recall will cost XYZ {move} a share.", move: 0.30, give_or_take: 0.10}
scoring: {kind: news, off_target: 0.10, carried: 0.02}
