title: "4901: Definitions"
provisions:
  - rule: "4901(a)"
    title: System securities
    text: >-
      Brut trades two kinds of stock: those eligible for the Nasdaq Market Center, and exchange-listed ones
      eligible for the Intermarket Trading System (ITS).
    readings:
      - >-
        A session trades one security, and you choose its listing when you make it.
    scenario: listed-limits
    look_for: >-
      This session is exchange-listed: a plain order rests, but two Nasdaq-only choices are rejected.
  - rule: "4901(b)"
    title: Effective Time
    text: >-
      An order can name a time of day before which nobody sees it and it cannot trade.
    readings:
      - >-
        The order is held until that time on every day of its life, and keeps the time stamp it got on
        entry.
    scenario: effective-time
    look_for: >-
      The buy matches the offer from the start, yet they trade only at 11:00.
  - rule: "4901(c)"
    title: Immediate or Cancel
    text: >-
      An Immediate or Cancel (IOC) order trades what it can on arrival. The rest goes back to its sender and
      never joins the book.
    readings:
      - >-
        An IOC order is returned at the point where it would otherwise rest, so one that may route does
        route first.
    scenario: immediate-or-cancel
    look_for: >-
      Of 500 shares, 200 trade and 300 are returned. No bid is left behind.
  - rule: "4901(d)"
    title: Limit order
    text: >-
      A limit order names the worst price its owner will accept. It may trade at that price or any better
      one.
    scenario: limit-order
    look_for: >-
      The $10.02 buy pays only $10.00 and leaves the $10.05 offer alone. The order with no price is
      rejected.
  - rule: "4901(e)"
    title: Market order
    text: >-
      A market order asks for the best price going, whatever that is. It may carry a limit as a safety stop.
    readings:
      - >-
        Rule 4903 lists market orders only under Thru Brut, but the filing's description and the 2006 filing
        show them routing. Here one takes the best price first, in Brut or away, and what cannot be filled
        is returned.
    scenario: market-order
    look_for: >-
      The order buys at $10.01 on A, then at $10.02 in Brut, and its last 200 shares are returned.
  - rule: "4901(f)"
    title: Mixed lot
    text: >-
      A mixed lot is more than 100 shares but not a whole number of hundreds, such as 250.
    scenario: lots
    look_for: >-
      The book shows the bid for 250, while the published quote says 200.
  - rule: "4901(g)"
    title: Nasdaq Market Center
    text: >-
      The Nasdaq Market Center is Nasdaq's own trading system, which runs under the Rule 4700 series. Brut is
      a separate system.
    readings:
      - >-
        Under the Brut rulebooks it is the away venue named NMC. Under nmc-2005 it is the home book, and no
        away venue has that name unless you add one.
    scenario: pegged
    look_for: >-
      NMC quotes from outside Brut's book, and a pegged order in Brut follows its bid.
  - rule: "4901(h)"
    title: The System
    text: >-
      The System is Brut's automated market. It executes orders, reports the trades, sends both sides on for
      clearing, and lets participants watch and update their orders.
    not_simulated: >-
      This names the whole system, which every session models. Its links to trade reporting and clearing
      firms lie outside the market.
  - rule: "4901(i)"
    title: Participant
    text: >-
      A participant is an NASD member firm that meets the conditions of Rule 4902.
    not_simulated: >-
      Membership is a legal status. Here any name on an order counts as a participant.
  - rule: "4901(j)"
    title: System Book Feed
    text: >-
      The book feed is the stream of data in which Brut shows its book to participants and data vendors.
    scenario: reserve
    look_for: >-
      Sellers offer 1,300 shares at $10.00, but the feed shows only 500.
  - rule: "4901(k)"
    title: Odd lot
    text: >-
      An odd lot is an order for fewer than 100 shares.
    scenario: lots
    look_for: >-
      The bid for 60 is missing from the published quote, but it trades first.
  - rule: "4901(l)"
    title: Reserve Size
    text: >-
      An order can show only part of its size and keep the rest hidden in reserve.
    readings:
      - >-
        To Brut, Cross, Aggressive Cross and Super Aggressive Cross orders may keep a reserve. The shown
        size runs from one share to the whole order.
    scenario: reserve
    look_for: >-
      ALFA's offer shows 200 of its 1,000 shares. BETA's second order would show more than it has, and is
      rejected.
  - rule: "4901(m)"
    title: Good-till-Cancelled
    text: >-
      On Brut a Good-till-Cancelled order lasts only until 16:00 on the day it is entered. In spite of the
      name, it is the same as a Day order.
    readings:
      - >-
        Nasdaq's order of the same name lasts up to a year: see Rule 4706(a)(1)(B).
    scenario: expiry
    look_for: >-
      Your Good till cancelled bid at $9.99 expires at 16:00, together with your Day bid.
  - rule: "4901(n)"
    title: Good-till-Cancelled-Overnight
    text: >-
      This order carries over from day to day. It is live from 07:30 to 16:00 and held out of the book in
      between, until a date its owner gives or until it is cancelled.
    readings:
      - >-
        It expires at 16:00 on its last date. Hunter and Thru Brut orders do not list this time in force, so
        they and market orders cannot use it.
    scenario: overnight
    look_for: >-
      Your bid leaves the book at 16:00, returns next morning, and trades ahead of ALFA's newer bid.
  - rule: "4901(o)"
    title: Good-till-Time
    text: >-
      This order lasts until a moment that its owner picks, given either as a length of time or as a clock
      time.
    readings:
      - >-
        Rule 4904(a)(3) speaks of such orders carried over from earlier days, so the moment may be on a
        later date. One that has already passed is rejected.
    scenario: expiry
    look_for: >-
      Your Good till time bid was entered at 10:00 for 30 minutes, and expires at 10:30.
  - rule: "4901(p)"
    title: Day
    text: >-
      A Day order lasts until 16:00 on the day it is entered. An order that names no time in force is a Day
      order.
    scenario: expiry
    look_for: >-
      Your Day bid at $10.00 expires at 16:00.
  - rule: "4901(q)"
    title: End-of-Day
    text: >-
      An End-of-Day (GTX) order stays live through the evening, until Brut closes at 20:00.
    scenario: expiry
    look_for: >-
      Your End of day bid at $9.98 outlasts the others and expires at 20:00.
  - rule: "4901(r)"
    title: Pegged
    text: >-
      Brut sets a pegged order's price and moves it with the market. A regular peg matches the best quote on
      its own side, or betters it by a set amount. A reverse peg stands a set amount back from the best
      quote on the other side. If the order reaches its optional limit, it becomes a plain limit order for
      good. Pegs follow the Nasdaq inside quote, or the national best for an exchange-listed stock.
    readings:
      - >-
        The filing says a peg moves only towards the best price. We take that to mean a pegged buy goes up
        but never down, and a sell the reverse. Each move takes a new time stamp.
      - >-
        Unless the order sets an offset, a regular peg has none and a reverse peg stands back one cent.
      - >-
        The quote it follows leaves out pegged and slid orders, so that none chases itself. With no quote to
        follow, a new peg is rejected and a resting one stays put.
      - >-
        A peg never takes: it stays at least a cent from the best displayed price on the other side.
    scenario: pegged
    look_for: >-
      Your pegged bid rises to $10.01, stays there when NMC's bid falls, and stops for good at $10.05.
  - rule: "4901(s)"
    title: Discretionary
    text: >-
      A discretionary order shows one price but is secretly willing to trade at a keener one. The shares it
      may use in that hidden range come from its reserve.
    readings:
      - >-
        Whenever it can, it takes or routes its whole discretion size, best price first and one route at a
        time. The shown part keeps its place, and unfilled shares rejoin the reserve.
      - >-
        An incoming order uses its discretion at once, before any resting order reacts to it. So it is the
        taker and pays the fee, whether it buys or sells.
      - >-
        Discretion is not the order's own price. If Rule 4903(e) protects the order, its discretion stops at
        the best away quote, whether it takes or rests.
    scenario: discretionary
    look_for: >-
      The order shows 200 at $10.00, yet buys 1,000 at $10.20 on A. Its bid never moves.
  - rule: "4901(t)"
    title: Post Only
    text: >-
      A Post Only order is meant to wait in the book. If it would trade with a displayed Brut order on
      arrival, it is rejected. If it would meet another venue's quote, its price is set a cent back and it
      rests.
    readings:
      - >-
        The text measures that cent from the Nasdaq Market Center's quote, which could leave another venue
        locked. We measure from the best away quote, and the new price is permanent.
      - >-
        The text speaks only of displayed orders. A Post Only order that meets hidden interest, such as a
        Hunter or discretion, is not rejected. It rests, and the hidden order then takes it.
    scenario: post-only
    look_for: >-
      The first sell is rejected. The second meets the same bid on NMC instead, and rests at $10.01.
  - rule: "4901(u)"
    title: Agency Away
    text: >-
      Agency Away marks a customer's order as allowed to trade at a price worse than the national best. It
      exists only in Nasdaq-listed stocks. Rule 4903(e) gives its effect.
    scenario: listed-limits
    look_for: >-
      This stock is exchange-listed, so the Agency Away order is rejected.
  - rule: "4901(v)"
    title: Principal Inside Only
    text: >-
      Principal Inside Only marks a firm's own order as one that must trade at the national best price or
      better.
    scenario: capacity
    look_for: >-
      Your Principal Inside Only order will not pay $10.02 while A offers $10.00. Your plain Principal order
      will.
  - rule: "4901(w)"
    title: Normal unit of trading
    text: >-
      The normal unit of trading, or round lot, is 100 shares.
    scenario: lots
    look_for: >-
      The published quote counts only whole hundreds.
