title: After the trade on Brut
source: SEC Release 34-51078, SR-NASD-2004-173
rules:
  4906:
    title: Clearing and settlement
    says: >-
      Each firm settles with Brut through a clearing agency, which nets its trades. The account page shows the
      result.
    reading: >-
      One net position and sum of cash for each firm and day, due three business days on.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - order: {id: c, side: buy, qty: 40, price: 10.00, by: ALFA}
      - order: {id: t, side: sell, qty: 40, price: 10.00}
      - expect: {accounts: {YOU: {position: 60, cash: -600}}}

  4907:
    title: Honouring trades
    says: >-
      A firm must settle every trade that Brut reports as its own, and Brut is not liable if it fails to.
    not_simulated: >-
      No firm here can default: a trade is posted to its account at once.

  4908:
    title: Suspension
    says: >-
      A firm that breaks the rules or loses its clearing arrangement can be fined, suspended or shut out.
    reading: >-
      Suspension stops new orders. Those already entered stay, and can be cancelled.
    steps:
      - suspend: YOU
      - order: {id: a, side: buy, qty: 100, price: 10.00}
      - reinstate: YOU
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - expect: {orders: {a: {status: rejected}, b: {status: resting}}}

  4909:
    title: Dividends
    says: >-
      On the day that a stock goes ex a cash dividend of a cent or more, overnight buys drop by the dividend and
      keep their place. Sells do not change.
    reading: >-
      It happens at 06:30. An order left with no price above zero is cancelled.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtco}
      - dividend: 0.125
      - advance: 2005-02-01 07:30
      - expect: {orders: {b: {price: 9.87}}}

  4910:
    title: Anonymity
    says: >-
      A firm's reports name Brut as the other side of every trade. Identities come out only for a regulator, a
      court or a failed firm. Compare the tape with the account page's reports.
    reading: >-
      Whoever runs the session stands in for the regulator, and sees both sides.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - expect: {trades: [{buy: b, sell: s}]}

  4911:
    title: Clearly erroneous trades
    says: >-
      Disputes over mistaken trades go to review under NASD Rule 11890. Before that rule applied, Brut looked at
      trades 10% outside the best national quote (under $1), 5% outside (under $20), or a dollar outside.
    reading: >-
      We flag by Brut's own bands, measured from the quote as the taker began its pass. A flag changes nothing
      until whoever runs the session breaks the trade.
    steps:
      - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: far, side: sell, qty: 100, price: 10.50, by: ALFA}
      - order: {id: b, side: buy, qty: 200, price: 100.00}
      - break_trade: 2
      - expect: {trades: [{erroneous: false}, {erroneous: true}], accounts: {YOU: {position: 100}}}

  4912:
    title: Business hours
    says: >-
      Brut is open from 06:30 to 20:00 Eastern on business days.
    reading: >-
      Business days leave out weekends and New York Stock Exchange holidays.
    steps:
      - advance: 20:00
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtx}
      - expect: {orders: {b: {status: rejected}}}

  4913:
    title: Liability
    says: >-
      A firm bears any loss that comes from using Brut, even when the system fails.
    not_simulated: >-
      It settles who pays after a failure, and changes no order or trade.

  3350:
    title: The bid test
    says: >-
      In a Nasdaq-listed security, when the best bid last moved down, a short sale must be priced above it. The
      filing applies this NASD rule by its number.
    reading: >-
      It applies in market hours. A moment with no bid is no change.
    steps:
      - quote: {venue: NMC, bid: 10.01}
      - quote: {venue: NMC, bid: 10.00}
      - order: {id: s, side: short, qty: 100, price: 10.00, type: cross}
      - expect: {routes: [], orders: {s: {price: 10.01}}}

  10a-1:
    title: The tick test
    says: >-
      In an exchange-listed security, a short sale must be above the last sale, or equal to it if the price last
      moved up. The filing applies this SEC rule by its number.
    reading: >-
      Every trade counts as a sale, routed ones too. Before the first there is no test.
    market: {listing: exchange}
    steps:
      - last_sale: 10.05
      - last_sale: 10.03
      - order: {id: s, side: short, qty: 100, price: 10.00}
      - expect: {orders: {s: {price: 10.04}}}
