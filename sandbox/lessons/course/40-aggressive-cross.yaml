title: An order that goes after a better price
aim: Follow an Aggressive Cross out to another venue and home again.
market: {venues: {NMC: {}, A: {latency: 1s}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - order: {id: s, side: sell, qty: 1000, price: 10.01, type: aggressive_cross}
  - expect: {asks: [{price: 10.01, shown: 1000}]}
  - say:
      title: It starts by waiting
      highlight: ladder
      text: |
        Brut can send an order to another venue, which is called **routing**. An **Aggressive Cross** watches
        the other venues for as long as it waits.

        The market is $10.00 bid, $10.01 offered. You offer 1,000 at $10.01, and nobody will pay that yet.
  - quote: {venue: A, bid: 10.01, bid_size: 400}
  - expect: {routes: []}
  - say:
      title: A lock is not enough
      highlight: routing
      text: |
        Venue A bids $10.01, the same as your offer. The market is **locked**, and your order stays put. Only a
        Super Aggressive Cross would go now.

        Next, A raises its bid above your price.
  - quote: {venue: A, bid: 10.02, bid_size: 400}
  - expect: {routes: [{order: s, venue: A, qty: 1000, price: 10.02}], asks: []}
  - say:
      title: Crossed, so it goes
      highlight: routing
      text: |
        A's bid of $10.02 **crossed** your offer. Brut sent all 1,000 shares, though A shows only 400, in case it is
        hiding more.

        Your order has left Brut's book, and the trip takes a second. Step the clock yourself, or press **Next**.
  - advance: 1s
  - expect: {trades: [{sell: s, venue: A, qty: 400, price: 10.02}], asks: [{price: 10.01, shown: 600}]}
  - say:
      title: The rest comes home
      highlight: why
      text: |
        You sold 400 at $10.02, a cent better than you asked. The other 600 are back in the book at $10.01, behind
        anyone who might have arrived meanwhile.

        Now A bids $10.02 again, for 600.
  - quote: {venue: A, bid: 10.02, bid_size: 600}
  - advance: 1s
  - expect: {routes: [{qty: 600}], orders: {s: {status: filled, filled: 1000}}}
  - say:
      title: And goes again
      highlight: why
      text: |
        The order routed a second time and is now filled. It goes each time that it is crossed, whereas a plain
        Cross routes only when it first arrives.
