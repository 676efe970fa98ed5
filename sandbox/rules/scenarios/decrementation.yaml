title: Five bids after the first 2,300 shares
market: {start: 2005-01-31 14:00}
steps:
  - order: {id: o1, side: buy, qty: 100, price: 20.00}
  - order: {id: o2, side: buy, qty: 2500, price: 20.00, display: 1500}
  - order: {id: o3, side: buy, qty: 1000, price: 20.00, display: 500, discretion: 20.07}
  - order: {id: o4, side: buy, qty: 400, price: 20.00, type: hunter}
  - order: {id: o5, side: buy, qty: 500, price: 20.00, display: 200}
  - order: {id: seller, side: sell, qty: 2300, price: 19.99, by: ALFA}
  - expect:
      orders: {o2: {shown: 1000, reserve: 0}, o3: {shown: 500, reserve: 0}, o5: {shown: 200, reserve: 100}}
