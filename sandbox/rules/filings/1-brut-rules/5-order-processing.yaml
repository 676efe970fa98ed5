title: "4905: Order processing"
provisions:
  - rule: "4905(a)(1)"
    title: Price, then tier, then time
    text: >-
      Better prices trade first. At one price there are four tiers: displayed shares, reserve, discretion
      and Hunters. Within a tier the oldest order goes first.
    readings:
      - >-
        Each tier of each order is a separate trade. Nothing stops a participant from trading with its own
        order.
    scenario: tiers
    look_for: >-
      The three bids trade in the opposite order to their arrival, because tier comes before time.
  - rule: "4905(a)(1)(A)"
    title: Displayed orders first
    text: >-
      At each price, all shown shares trade before any hidden ones, oldest order first. Showing an order is
      rewarded with priority.
    readings:
      - >-
        Each order's shown size is counted as it stood when the incoming order reached that price.
    scenario: reserve
    look_for: >-
      BETA's newer offer of 300 shares trades before ALFA's reserve.
  - rule: "4905(a)(1)(B)"
    title: Reserve second
    text: >-
      Once the shown shares at a price are gone, the reserves of those orders trade, oldest first.
    readings:
      - >-
        The filing's Matching example calls the second 500 shares of Order #3 displayed. We count them in
        this tier: they are shown by then only because reserve is drawn down first.
    scenario: reserve
    look_for: >-
      The last 200 shares come from ALFA's reserve.
  - rule: "4905(a)(1)(C)"
    title: Discretion third
    text: >-
      Next come orders that are shown at a worse price but whose hidden range reaches this one.
    readings:
      - >-
        The incoming order's own limit counts as a last price level, so discretion can trade there even if
        no order rests at it.
    scenario: tiers
    look_for: >-
      BETA's bid, shown at $19.98, buys 200 at $20.00, after GAMA's reserve.
  - rule: "4905(a)(1)(D)"
    title: Hunters last
    text: >-
      Hunters show nothing at all, so they trade last at their price.
    scenario: tiers
    look_for: >-
      ALFA's Hunter arrived first and trades last.
  - rule: "4905(a)(2)"
    title: Decrementation
    text: >-
      A trade reduces an order by the shares traded. They come out of its reserve first, so the shown size
      shrinks only when the reserve is gone.
    readings:
      - >-
        The order keeps its place. The filing's Decrementation example describes the book after the
        displayed tier alone, 2,300 shares.
    scenario: decrementation
    look_for: >-
      Your last bid trades its 200 shown shares and still shows 200. Its reserve falls from 300 to 100.
  - rule: "4905(a)(3)"
    title: Locking and crossing orders
    text: >-
      In market hours a To Brut order may not rest at a price that equals (locks) or passes (crosses) the
      other side of the market. Brut moves it back and treats it as a reverse peg. We call such an order
      slid.
    readings:
      - >-
        The text puts a buy a cent below the best bid, then makes it a reverse peg, which at once gives a
        cent below the best offer. We go straight to that price, and it follows the offer up to its own
        limit.
      - >-
        Any displayed order that would lock or cross Brut's own book slides too. If no price above zero is
        left, it is returned.
    scenario: slide
    look_for: >-
      The $10.03 buy rests at $10.00, then climbs as A's offer rises.
  - rule: "4905(a)(4)(A)"
    title: Routing a Directed Cross order
    text: >-
      A Directed Cross order is routed to the venue that its owner picked, and to no other.
    readings:
      - >-
        It is sent at its own limit.
    scenario: directed-cross
    look_for: >-
      All 800 shares that Brut could not fill go to A.
  - rule: "4905(a)(4)(B)"
    title: Routing an Aggressive Cross order
    text: >-
      When another venue's quote crosses a resting Aggressive Cross order, the order goes to the router.
    readings:
      - >-
        Crossing is judged against the order's own limit, even while it is slid. When several resting orders
        could act, Aggressive and Super Aggressive ones go first, then discretionary ones, then Hunters.
    scenario: aggressive-cross
    look_for: >-
      The order leaves when A bids $10.02, sells 400 there, and rests again with 600.
  - rule: "4905(a)(4)(C)"
    title: Routing a Super Aggressive Cross order
    text: >-
      When another venue's quote locks or crosses a resting Super Aggressive Cross order, the order goes to
      the router.
    scenario: super-aggressive-cross
    look_for: >-
      The order leaves when A bids $10.01, sells 400 there, and rests again with 600.
  - rule: "4905(b)(1)"
    title: Router hours
    text: >-
      The router runs from 07:30 to 18:30.
    readings:
      - >-
        While it is closed, an order that can rest does so, and one that cannot is returned.
    scenario: router-hours
    look_for: >-
      The 18:29 order routes. The same order at 18:30 rests in Brut.
  - rule: "4905(b)(2)"
    title: How a route is split
    text: >-
      The router goes to the venues with the best price. If they show enough, it fills from them in order of
      size. If they do not, it sends everything anyway, split in proportion to what each shows, in case more
      is hidden.
    readings:
      - >-
        The description puts the Nasdaq Market Center first. After it we rank by shown size, then by name.
        Proportions are rounded down, and the first venue gets the odd shares.
      - >-
        A venue answers after its latency, against its quote at that moment. It fills shown size, then hidden
        size.
      - >-
        The 2006 filing deleted this split. Under brut-2006, see Rule 4905(b)(2)(A).
    scenario: route-split
    look_for: >-
      The 400 go to NMC and then A. The 5,000 are split 3,000 to 2,000, because A shows 600 and B 400.
  - rule: "4905(b)(3)"
    title: Coming back from a route
    text: >-
      Shares that another venue does not fill return to Brut. If Brut now has the national best price for
      them, they trade there before any further routing.
    readings:
      - >-
        The order comes back when its last answer is in, with a new time stamp. Whatever its capacity, it
        may not then trade through a better away quote.
    scenario: return-2005
    look_for: >-
      A's offer vanishes while the order is on its way. It comes back behind ALFA's later bid.
  - rule: "4905(b)(4)"
    title: While an order is away
    text: >-
      Routed shares have no place in Brut's queue. A request to cancel them is subject to the rules of the
      venue that has them.
    readings:
      - >-
        A cancel or expiry applies to whatever comes back, and fills stand.
    scenario: cancel-away-2005
    look_for: >-
      The cancel comes too late for 200 shares. Only the other 300 are cancelled.
