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
      - >-
        Columbus Day and Veterans Day are not counted, since the market trades but the banks are shut. Trades
        of two days that fall due together are netted together.
    scenario: clearing
    look_for: >-
      You buy 500 and sell 200, which nets to 300 shares against $2,980.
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
      You trade with two different firms but end with one net position, owed to and by Brut alone.
  - rule: "4911"
    title: Clearly erroneous trades
    text: >-
      Claims that a trade was an obvious mistake are decided under NASD Rule 11890. This replaces Brut's own
      review, with its price bands.
    readings:
      - >-
        The filing does not give Rule 11890's tests. Whoever runs the session decides, and breaking a trade
        undoes its shares, cash and fees.
    scenario: clearly-erroneous
    look_for: >-
      A buy typed as $100.00 pays $10.50. That trade is flagged and then broken.
  - rule: "Reading: potentially erroneous trades"
    title: Flags from Brut's old bands
    text: >-
      Before Rule 4911, Brut treated a trade as potentially erroneous if it lay far outside the national best
      quote: 10% for trades under $1, 5% under $20, and $1.00 from there up. It then weighed the
      circumstances. Part 7 of the filing describes this, and says that it ends once the rules are approved.
    readings:
      - >-
        We keep those bands to flag trades that deserve a look. A flag changes nothing until whoever runs the
        session breaks the trade.
      - >-
        The quote is the one at the start of the incoming order's pass through the book, since a sweep drags
        the quote along.
    scenario: clearly-erroneous
    look_for: >-
      A buy typed as $100.00 pays $10.50, which is 5% over the offer, so that trade is flagged.
  - rule: "4912"
    title: Business hours
    text: >-
      Brut is open from 06:30 to 20:00 Eastern time on business days.
    readings:
      - >-
        Business days leave out weekends and New York Stock Exchange holidays. Each period includes its start
        and excludes its end.
      - >-
        On an exchange half day, such as 25 November 2005, market hours end at the early close. Whatever the
        rules set for 16:00 moves with it, and the other hours stay.
    scenario: hours
    look_for: >-
      The 06:00 order is rejected and the 06:30 order is accepted.
  - rule: "Reading: halts"
    title: Trading halts
    text: >-
      Nasdaq's Rule 4701(a) mentions halts, but none of the filings says what happens to orders in one. Here
      whoever runs a session may halt the security, under any rulebook.
    readings:
      - >-
        Nothing trades or routes. Resting orders keep their price and place, pegs included, and new orders are
        held. Cancels and expiries still work, and routed shares come back with whatever the venue filled.
      - >-
        When trading resumes, the held orders go live, oldest first. There is no reopening auction.
    scenario: halt
    look_for: >-
      Both buy orders wait. When trading resumes yours is older and gets the offer, although BETA would pay
      more.
  - rule: "4913"
    title: Limitation of liability
    text: >-
      The NASD, Nasdaq and Brut do not pay for losses that come from using the system, even when it
      mishandles an order. The member that entered the order, or sponsored the customer, bears them.
    not_simulated: >-
      This settles who pays after a failure. It changes nothing about how an order is handled.
