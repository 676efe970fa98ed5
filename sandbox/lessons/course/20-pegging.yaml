title: A price that follows the market
aim: Watch a pegged bid climb with the best bid until it reaches its limit.
market: {venues: {NMC: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - say:
      title: The inside market
      highlight: routing
      text: |
        Brut is one of several places that trade this stock. On the Nasdaq Market Center (NMC) the best bid is
        $10.00 and the best offer $10.01. That pair is the **inside**.

        You want to stay level with the best bid without retyping your order each time it moves.
  - order: {id: p, side: buy, qty: 500, peg: regular, price: 10.05}
  - expect: {orders: {p: {price: 10.00, pegged: true}}}
  - say:
      title: Brut sets the price
      highlight: ladder
      text: |
        You entered a **regular peg** to buy 500, with a limit of $10.05. It rests at $10.00, level with the best bid.
        The limit is only the most that you will ever pay.

        Next, Nasdaq's bid rises a cent.
  - quote: {venue: NMC, bid: 10.01, ask: 10.02}
  - expect: {orders: {p: {price: 10.01, pegged: true}}}
  - say:
      title: It follows the bid up
      highlight: why
      text: |
        Your order moved to $10.01 by itself. Each move puts it at the back of the queue at its new price.

        Now Nasdaq's bid drops to $9.98. Will your order follow?
  - quote: {venue: NMC, bid: 9.98}
  - expect: {orders: {p: {price: 10.01}}}
  - say:
      title: But never down
      highlight: routing
      text: |
        It stayed at $10.01, and is now the best bid anywhere. We read the filing as letting a peg move only toward
        a keener price.

        Last, the market jumps to $10.07, past your limit.
  - quote: {venue: NMC, bid: 10.07, ask: 10.08}
  - expect: {orders: {p: {price: 10.05, pegged: false}}}
  - say:
      title: The limit ends the peg
      highlight: ladder
      text: |
        Your order stopped at $10.05. From here on it is an ordinary limit order, and will not move again.

        To try your own, open **More options** on the ticket and choose a peg.
