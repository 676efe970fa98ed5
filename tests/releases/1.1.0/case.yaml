version: 1
title: A client calls
brief: Take the block if it pays, and end with no shares.
length: 40s
rounds: 2
rules: {mark_short: false}
roles: [{limit: 1500, target: 0}]
news: [{at: 25s, text: A rival stumbles., move: 0.05, halt: 5s}]
blocks: {first: 5s, every: 15s, count: 2, open_for: 10s, size: 1000, edge: 0.07}
scoring: {kind: blocks, off_target: 0.10}
