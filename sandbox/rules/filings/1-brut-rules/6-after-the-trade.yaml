title: "4906 to 4913: After the trade, and general rules"
provisions:
  - rule: "4906"
    title: Clearance and settlement
    text: >-
      Each trade settles between the participant and Brut, through a registered clearing agency that nets
      purchases against sales.
    readings:
      - >-
        The rule names no settlement day. We net each day's trades to one position and one sum of cash, due
        three business days later.
    scenario: clearing
    look_for: >-
      YOU buy 500 and sell 200, which nets to 300 shares against $2,980.
  - rule: "4907"
    title: Honoring trades
    text: >-
      A participant named as one side of a trade must settle it on the day due, itself or through its
      clearing firm. Brut and Nasdaq are not liable if it fails to.
    not_simulated: >-
      Every trade here settles. A firm's failure to pay or deliver happens outside the market.
  - rule: "4908"
    title: Compliance and suspension
    text: >-
      A participant that breaks the rules can be censured, fined, suspended or struck off. One that loses
      its clearing arrangement has its access restricted until it has a new one. The NASD keeps its other
      powers.
    readings:
      - >-
        Only suspension is simulated. It blocks new orders; those already entered stay and can be cancelled.
    scenario: suspension
    look_for: >-
      ALFA's order is rejected while it is suspended, and accepted afterwards.
  - rule: "4909"
    title: Dividends and open orders
    text: >-
      On the day a stock first trades without its cash dividend, Brut lowers overnight buy orders by the
      dividend. They keep their place. Sell orders, and dividends under a cent, are left alone.
    readings:
      - >-
        The change is made at 06:30 and applies to a discretion price too. An order left with no price above
        zero is cancelled.
    scenario: dividend
    look_for: >-
      A dividend of 12.5 cents takes the $10.00 bid to $9.87. The offer stays at $10.50.
  - rule: "4910"
    title: Anonymity
    text: >-
      Trade reports name Brut as the other side, so neither firm learns who it traded with. Brut reveals a
      name only to regulators, on the order of a court or arbitrator, or when the clearing corporation stops
      standing behind a firm's trades.
    readings:
      - >-
        Whoever runs a session stands in for the regulator, and so can see both sides.
    scenario: clearing
    look_for: >-
      YOU trade with two different firms but end with one net position, owed to and by Brut alone.
  - rule: "4911"
    title: Clearly erroneous trades
    text: >-
      Claims that a trade was an obvious mistake are decided under NASD Rule 11890.
    readings:
      - >-
        The filing does not give Rule 11890's tests, so we flag trades by the bands that Brut used before:
        10% outside the national best quote for trades under $1, 5% under $20, and $1.00 from there up.
      - >-
        The quote is the one at the start of the incoming order's pass through the book, since a sweep drags
        the quote along. A flag changes nothing until whoever runs the session breaks the trade.
    scenario: clearly-erroneous
    look_for: >-
      A buy typed as $100.00 pays $10.50. That trade is flagged and then broken.
  - rule: "4912"
    title: Business hours
    text: >-
      Brut is open from 06:30 to 20:00 Eastern time on business days.
    readings:
      - >-
        Business days leave out weekends and New York Stock Exchange holidays. Each period includes its
        start and excludes its end.
    scenario: hours
    look_for: >-
      The 06:00 order is rejected and the 06:30 order is accepted.
  - rule: "4913"
    title: Limitation of liability
    text: >-
      The NASD, Nasdaq and Brut do not pay for losses that come from using the system, even when it
      mishandles an order. The member that entered the order, or sponsored the customer, bears them.
    not_simulated: >-
      This settles who pays after a failure. It changes nothing about how an order is handled.
