title: Fees
source: SEC notice of 6 April 2005, extending the fees of SR-NASD-2005-035
rules:
  fees:
    title: Charges and credits
    says: >-
      Taking or routing costs $0.0030 a share, or $0.0028 and $0.0027 for firms that provide over 2 and 10 million
      shares a day. Providing earns $0.0020, or $0.0022 and $0.0025 over 2 and 20 million. For one trade at $1.00
      or less the charge is capped at $120, $112 or $108, and the credit at $80, $88 or $100.
    reading: >-
      The second half of the filing's table has lost its heading; we read it as the credit. A firm's daily
      liquidity is set when the session is made.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - expect: {accounts: {YOU: {fees: 0.30}, ALFA: {fees: -0.20}}}
