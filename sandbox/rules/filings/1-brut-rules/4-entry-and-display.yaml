title: "4904: Entry and display"
provisions:
  - rule: "4904(a)(1)"
    title: Many orders at once
    text: >-
      A participant may have many orders open, at one price or several. Each states its reserve, if it has
      one.
    scenario: time-stamps
    look_for: >-
      You bid twice at $10.00 and once at $9.99, and each bid has its own place.
  - rule: "4904(a)(2)"
    title: Time stamps
    text: >-
      Brut stamps each order with its time of arrival. Among orders at one price, the older stamp goes first.
    scenario: time-stamps
    look_for: >-
      You bid twice at $10.00. The bid that shrank kept its time stamp, and trades first, for all its 200
      shares.
  - rule: "Reading: changing an order"
    title: Cuts keep their place
    text: >-
      The Brut filing has no rule on changing an order, and Nasdaq's covers only an increase in size. We
      follow the usual practice of the trade.
    readings:
      - >-
        A smaller size keeps the time stamp. Any other change is checked and worked as a new order under the
        same name, except an increase on Nasdaq (Rule 4707(a)(2)).
      - >-
        The order keeps its expiry, and the shown and discretion sizes that it asked for, even through a cut
        to fewer shares.
      - >-
        An order with shares away cannot be changed, and a refused change leaves the order as it was.
    scenario: time-stamps
    look_for: >-
      The bid that grew was entered first, but trades second, and for only 100 shares.
  - rule: "4904(a)(3)"
    title: When orders may be entered
    text: >-
      Day and Good-till-Cancelled orders may be entered or cancelled until 16:00, and the other kinds until
      20:00. Nothing trades before 07:30.
    readings:
      - >-
        This paragraph opens entry at 07:30, yet speaks of orders entered earlier, and Rule 4912 opens Brut
        at 06:30. We accept orders from 06:30 and hold them until 07:30.
    scenario: hours
    look_for: >-
      The 06:30 order waits until 07:30. At 16:00 a Day order is too late, but an End-of-Day order is not.
  - rule: "4904(b)(1)"
    title: Display in the book feed
    text: >-
      Orders that rest in Brut are shown to participants in the book feed.
    scenario: limit-order
    look_for: >-
      The unfilled 200 shares appear as a bid at $10.02.
  - rule: "4904(b)(2)"
    title: Display in Nasdaq
    text: >-
      Brut's best bid and best offer also appear in the Nasdaq Market Center, where others can trade with
      them. Brut may send deeper prices too.
    readings:
      - >-
        Only the best bid and offer are published here.
      - >-
        An NMC quote that crosses Brut's does not trade by itself. Brut's quote can be executed in Nasdaq, but
        that takes an order which Nasdaq delivers to Brut (Rule 4902(b)). An away venue here is only a quote
        and sends no orders, so enter one as To Brut, Immediate or Cancel.
    scenario: nmc-crosses
    look_for: >-
      NMC bids $10.02 over Brut's $10.01 offer, and nothing trades until an order is delivered.
  - rule: "4904(b)(3)(A)"
    title: Odd lots and mixed lots
    text: >-
      For display in Nasdaq, Brut adds up the shares at a price and rounds down to whole hundreds. The
      shares left out can still trade, and keep their place.
    readings:
      - >-
        The book feed shows odd lots too. The published quote is the best price that has at least 100 shown
        shares.
    scenario: lots
    look_for: >-
      The best bid is 60 at $10.01, but Nasdaq sees 200 at $10.00. A seller still gets $10.01.
  - rule: "4904(b)(3)(B)"
    title: Price increments
    text: >-
      Prices move in cents from $1.00 up, and in hundredths of a cent below that. A finer price is rounded,
      bids down and offers up, and gains no priority. Nasdaq sees only whole cents, but a sub-penny order
      trades at its true price.
    readings:
      - >-
        Prices that Brut works out, such as a peg's, are rounded in the same way. Under brut-2004 the
        threshold is $5.00.
    scenario: sub-penny
    look_for: >-
      The $1.0025 offer becomes $1.01. The $0.9876 bid is published as $0.98 and trades at $0.9876.
  - rule: "4904(b)(3)(C)"
    title: Reserve is not shown
    text: >-
      Reserve shares appear in no display, but an incoming order can still reach them.
    scenario: reserve
    look_for: >-
      You get 700 shares although only 500 were shown.
  - rule: "4904(b)(3)(D)"
    title: Discretion and Hunters are not shown
    text: >-
      A Hunter, and the hidden range of a discretionary order, come into play only when something appears
      that they can trade with.
    scenario: tiers
    look_for: >-
      Only 100 shares are shown at $20.00, and 700 trade there.
