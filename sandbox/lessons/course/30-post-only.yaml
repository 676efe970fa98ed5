title: An order that never takes
aim: See the two ways in which Brut keeps a Post Only order from trading on arrival.
market: {venues: {NMC: {}}}
steps:
  - quote: {venue: NMC, ask: 10.01}
  - order: {id: b, by: ALFA, side: buy, qty: 100, price: 10.00}
  - say:
      title: Why refuse a trade?
      highlight: ladder
      text: |
        An order that trades on arrival **takes**, and pays $0.003 a share. One that waits **provides**, and earns
        $0.002. A **Post Only** order insists on being the one that waits.

        The market is $10.00 bid, $10.01 offered, and the bid is on Brut. You send a Post Only sale at $10.00.
  - order: {id: p1, side: sell, qty: 100, price: 10.00, post_only: true}
  - expect: {trades: [], orders: {p1: {status: rejected, rule: 4901(t)}}}
  - say:
      title: Against Brut, rejected
      highlight: why
      text: |
        An ordinary sale would have traded with ALFA's bid. Yours was handed back, and the bid is untouched.

        Now suppose that the same $10.00 bid is on Nasdaq instead.
  - cancel: b
  - quote: {venue: NMC, bid: 10.00}
  - say:
      title: The bid is elsewhere
      highlight: routing
      text: |
        Brut's book is empty, and the $10.00 bid is on the Nasdaq Market Center (NMC).

        If Brut showed your offer at $10.00, the best bid and offer would be equal: a **locked** market. You send
        the same order again.
  - order: {id: p2, side: sell, qty: 100, price: 10.00, post_only: true}
  - expect: {routes: [], orders: {p2: {status: resting, price: 10.01}}}
  - say:
      title: Against another venue, repriced
      highlight: ladder
      text: |
        This time Brut kept the order and moved it a cent away from that bid, to $10.01.

        If Nasdaq's bid falls to $9.95, will it go back to the $10.00 that you asked for?
  - quote: {venue: NMC, bid: 9.95}
  - expect: {orders: {p2: {price: 10.01, pegged: false}}}
  - say:
      title: The new price is for good
      highlight: ladder
      text: |
        It stays at $10.01. Post Only changes a price once, on arrival, and after that the order is an ordinary one.
