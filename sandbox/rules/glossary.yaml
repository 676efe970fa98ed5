# `also` is shown as a term's other names. `forms` are further spellings to mark in a text.
# A word with another sense is given in phrases, "the [floor]", and is then marked only in those, or as a label.
# A spelling in lower case also matches with a capital first letter.
- name: Adverse selection
  also: [picked off]
  means: The risk of leaving an order in the book. It is most likely to be taken when someone knows that the price is about to move against you.
- name: Agency
  also: [Agency Away]
  forms: ["[agency] order", "[agency] orders", "as [agency]"]
  means: An order entered for a customer. On Brut it never takes a price worse than another venue's best, unless it is marked Agency Away.
  rule: 4903(e)
- name: Aggressive Cross
  means: A Cross order that keeps watch while it rests. It routes again whenever another venue shows a price better than its limit.
  rule: 4903(b)(1)(B)
- name: All or none
  also: [all-or-none]
  means: An order that must trade in full or not at all. Brut's book takes none, and only passes them on to an exchange.
  rule: 4903(a)(1)(D)
- name: Anti-internalization
  also: [AIQ]
  means: A flag on a Nasdaq order. Y stops it trading with its owner's other orders, and I only stops those going first.
  rule: 4710(b)(1)(B)(ii)(a)
- name: Arrival price
  means: The middle of the best bid and offer when you began. A challenge measures what your trading cost against it.
- name: Auto-Ex
  means: A Nasdaq order that trades only with participants who execute automatically and charge no access fee.
  rule: 4701(kk)
- name: Bid
  everyday: true
  forms: [bids, best bid]
  means: An order waiting to buy, and the price it will pay. The highest is the best bid.
- name: Bid test
  means: The short-sale rule for Nasdaq-listed stocks. If the best bid last moved down, a short sale must be at least a cent above it.
  rule: "3350"
- name: Book
  everyday: true
  also: [order book]
  forms: [True book]
  means: All the orders waiting to trade at one venue, sorted by price. Bids are on one side and offers on the other.
  rule: 4904(b)(1)
- name: Brut
  everyday: true
  means: The electronic market that this site simulates. Nasdaq bought it in 2004, and its rules were filed with the SEC.
  rule: 4901(h)
- name: Capacity
  means: Whom an order is for, a customer (agency) or the firm itself (principal). On Brut it decides whether the order may trade through a better price elsewhere.
  rule: 4903(e)
- name: Clearing
  also: [settlement]
  means: Exchanging the shares and cash after trading. Each participant's trades of a day are netted, and settle three business days later.
  rule: "4906"
- name: Credit
  also: [rebate]
  forms: ["a [credit]", "the [credit]", "and [credits]"]
  means: What Brut pays the provider for each share traded, from $0.0020 to $0.0025.
  rule: Credit
- name: Cross order
  also: [Routable]
  forms: [Cross orders, "a [Cross]", "the [Cross]", ", [Cross]", "plain [Cross]"]
  means: A limit order that takes what it can here, routes to other venues within its limit, and rests with what is left. Nasdaq calls it routable.
  rule: 4903(b)(1)
- name: Crossed market
  forms: ["is [crossed]", "or [crossed]", "or [cross] a", "or [cross] an", "or [cross] the", "or [crosses]", "quote [crosses]"]
  means: A bid is higher than an offer, usually at another venue, and yet they have not traded.
  rule: 4905(a)(3)
- name: Day order
  forms: [Day orders, "a [Day]"]
  means: An order that expires at the 16:00 close, or earlier on a half day. Orders are Day orders unless you say otherwise.
  rule: 4901(p)
- name: Decrementation
  means: How an order shrinks when it trades. Brut takes the shares from its reserve first, so it keeps its shown size and its place.
  rule: 4905(a)(2)
- name: Directed Cross
  means: An order that takes what it can in Brut, then tries the one venue that you name. What is left is returned.
  rule: 4903(b)(1)(D)
- name: Discretion
  also: [discretionary order]
  forms: [discretionary, Discretion price, Discretion shares]
  means: A hidden willingness to trade at a keener price than the one shown. A bid shown at $20.00 with discretion to $20.05 will pay up to $20.05.
  rule: 4901(s)
- name: Dividend
  also: [ex-date]
  forms: [dividends]
  means: Cash that a company pays on each share. From the ex-date a buyer no longer gets it, so overnight bids are lowered by that much.
  rule: "4909"
- name: ECN
  also: [electronic communications network]
  forms: [ECNs, order-delivery ECN]
  means: A computer system that matches its members' orders, as an exchange does. Brut was one.
- name: Effective time
  means: A time of day before which an order is held out of the book.
  rule: 4901(b)
- name: End of day
  also: [GTX]
  forms: ["[End of day] order", ", [End of day]", End-of-Day]
  means: A time in force that lasts past the 16:00 close, until Brut shuts at 20:00.
  rule: 4901(q)
- name: Erroneous trade
  also: [clearly erroneous, broken trade]
  forms: [potentially erroneous, erroneous trades, "was [broken]", "is [broken]"]
  means: A trade so far from the best quotes that it looks like a mistake. It is flagged, and whoever runs the market may break it, which undoes it.
  rule: "4911"
- name: Fee
  everyday: true
  forms: [fees]
  means: What Brut charges for each share that you take or route, from $0.0027 to $0.0030.
  rule: Charge
- name: Feed
  also: [book feed]
  forms: ["the [feed]", "public [feed]"]
  means: What the public sees of the book, the shown shares at each price. It has no names, reserve, discretion or Hunters.
  rule: 4901(j)
- name: Fill
  everyday: true
  also: [execution]
  forms: [fills, filled]
  means: A trade, as one of its orders sees it. An order is filled once all its shares have traded.
- name: Fill or Return
  means: A Nasdaq order that takes what it can without trading through another venue. The rest is returned.
  rule: 4701(ll)
- name: Floor
  also: [short floor]
  forms: ["the [floor]", "a [floor]"]
  means: The lowest price at which a short sale may trade just now. The bid test or the tick test sets it.
  rule: 4903(a)(1)(C)
- name: Fork
  forms: [Fork from here, "a [fork]"]
  means: A new session that starts from a moment in this one, so that you can try something else. The original stays as it is.
- name: Good till cancelled
  also: [GTC]
  forms: [Good-till-Cancelled]
  means: A time in force that, despite its name, ends at that day's close on Brut. On Nasdaq it lasts a year.
  rule: 4901(m)
- name: Good till cancelled overnight
  also: [GTCO, overnight order]
  forms: [Good-till-Cancelled-Overnight, overnight orders, overnight bids]
  means: A time in force that lasts from day to day. The order is held each night, and keeps its place in line.
  rule: 4901(n)
- name: Good till time
  also: [GTT]
  forms: [Good-till-Time]
  means: A time in force that ends at a time you set, or after a length of time.
  rule: 4901(o)
- name: Halt
  forms: [halted]
  means: A stop to all trading in a stock. Resting orders keep their place, new ones are held, and cancels still work.
  rule: "Reading: halts"
- name: Held
  forms: ["is [held]", "are [held]", "[held] order", "[held] orders"]
  means: Accepted, but kept out of the book for now, as before the opening, overnight or in a halt. A held order keeps its time stamp.
  rule: 4904(a)(2)
- name: Hunter
  forms: [Hunters, "a [Hunter]", "the [Hunter]", "your [Hunter]", "own [Hunter]", "'s [Hunter]", "' [Hunter]", ", [Hunter]", "short [Hunter]", "[Hunter] order"]
  means: An order that shows nothing, and takes any price within its limit, here or at another venue. While it waits it is last in line at its price.
  rule: 4903(d)
- name: Immediate or cancel
  also: [IOC]
  forms: [Immediate or Cancel]
  means: A time in force for an order that never waits. It takes what it can at once, and the rest is returned.
  rule: 4901(c)
- name: Informed trader
  forms: [informed traders, "[informed] ones"]
  means: A simulated trader who knows what the stock is really worth, and takes orders that are priced wrongly.
- name: Last sale
  means: The price of the latest trade, here or at another venue.
- name: Latency
  means: How long a venue takes to answer routed shares. Its quote may change in that time.
  rule: 4905(b)(4)
- name: Limit order
  also: [limit price]
  forms: [limit orders, "its [limit]", "your [limit]", "own [limit]"]
  means: An order with a worst price, its limit. A buy pays that or less, and a sell gets that or more.
  rule: 4901(d)
- name: Liquidity
  means: Shares waiting to be traded. The more there are near the best prices, the less a large order moves the price.
- name: Listing
  also: [Nasdaq-listed, exchange-listed]
  forms: ["its [listing]"]
  means: A stock's home market, Nasdaq or an exchange such as the NYSE. It decides which short-sale test applies, and which orders are allowed.
  rule: 4901(a)
- name: Locked market
  forms: ["is [locked]", "when [locked]", "[locked] or", locked markets, "[lock] or", "[locks] or", "would [lock]"]
  means: A bid equals an offer, usually at another venue, and yet they have not traded.
  rule: 4905(a)(3)
- name: Market maker
  forms: [market makers]
  means: A trader who keeps both a bid and an offer in the book, hoping to earn the spread.
- name: Market order
  forms: [market orders, ", [Market]"]
  means: An order to trade now at the best prices on show. It needs no price and never waits, so any shares that it cannot trade are returned.
  rule: 4901(e)
- name: Nasdaq inside
  means: The best bid and offer that Nasdaq shows, counting its own quote and Brut's published quote.
  rule: 4901(r)
- name: NBBO
  also: [national best bid and offer]
  means: The highest bid and the lowest offer that any venue publishes, this one included.
- name: NMC
  also: [Nasdaq Market Center]
  means: Nasdaq's own trading system. It is another venue beside Brut, but under the nmc-2005 rulebook it is the home book.
  rule: 4901(g)
- name: Noise trader
  forms: [noise traders]
  means: A simulated trader who buys and sells at random, knowing nothing of what the stock is worth.
- name: Odd lot
  forms: [odd lots]
  means: Fewer than 100 shares. Odd lots trade like any others, but reach the published quote only when they add up to 100.
  rule: 4901(k)
- name: Offer
  everyday: true
  also: [ask]
  forms: ["an [offer]", "the [offer]", "your [offer]", "'s [offer]", "and [offer]", "and [offers]", "the [offers]", best offer, "the [ask]"]
  means: An order waiting to sell, and the price it wants. The lowest is the best offer.
- name: Order
  everyday: true
  forms: [orders, "an [order]", "your [order]", "'s [order]"]
  means: An instruction to buy or sell a number of shares. It becomes a trade only when it meets an order on the other side.
- name: Participant
  everyday: true
  forms: [participants]
  means: Anyone who may enter orders, such as you, a classmate, or a simulated firm like ALFA.
  rule: 4901(i)
- name: Peg
  also: [pegged order, Reverse Pegged]
  forms: [pegged, Peg offset, reverse peg, regular peg, "a [peg]", "the [peg]", "its [peg]"]
  means: An order whose price follows the market by itself. A regular peg follows the best price on its own side, and a reverse peg stands just short of the other side's.
  rule: 4901(r)
- name: Position
  also: [flat]
  forms: ["your [position]", "net [position]", "a [position]", position limit, "end [flat]"]
  means: The shares that you have bought, less those that you have sold. Above zero you are long, below zero short, and at zero flat.
- name: Post Only
  also: [Summary order]
  forms: [", [Summary]"]
  means: An order that may only wait for others, and never takes. It is rejected if it would trade at once with an order shown in the book.
  rule: 4901(t)
- name: Preferenced order
  forms: [preferenced]
  means: A Nasdaq order that trades only with the participant it names, and only at the best price. It never rests.
  rule: 4701(aa)
- name: Price governor
  forms: ["the [governor]"]
  means: A brake on Nasdaq that stops an order from trading too far from the best price that it found on arrival.
  rule: 4710(b)(1)(B)(ii)(c)
- name: Principal
  also: [Principal Inside Only, riskless principal]
  means: An order for the firm's own account. It may trade through a better price elsewhere, unless it is marked Inside Only.
  rule: 4903(e)
- name: Profit
  everyday: true
  means: Your cash from trading, after fees, plus what your position is worth at the price shown.
- name: Provider
  also: [maker]
  forms: [providers, providing liquidity, "the [maker]"]
  means: The side of a trade whose order was waiting in the book. The trade is at its price, and it earns a credit.
  rule: Credit
- name: Published quote
  forms: [Nasdaq sees]
  means: Brut's best bid and offer as Nasdaq shows them, with prices in whole cents and sizes in whole hundreds.
  rule: 4904(b)(2)
- name: Queue
  also: [price/time priority]
  forms: [time priority, queues]
  means: The line of orders waiting at one price. Better prices trade first, and at one price the oldest shown order does.
  rule: 4905(a)(1)
- name: Quote
  everyday: true
  forms: [quotes]
  means: A venue's best bid and best offer, each with its number of shares.
- name: Reserve
  also: [iceberg]
  forms: [reserves]
  means: The hidden part of an order that shows only some of its shares. It trades after all the shown shares at its price.
  rule: 4901(l)
- name: Resting order
  everyday: true
  forms: [resting, rests]
  means: An order that is waiting in the book for someone to trade with it.
- name: Returned
  forms: ["was [returned]", "is [returned]", "are [returned]", "being [returned]"]
  means: Handed back to you. The shares that did not trade are no longer on order.
- name: Round lot
  also: [mixed lot]
  forms: [round lots, mixed lots]
  means: 100 shares, the normal unit of trading. A mixed lot, such as 250, is round lots plus an odd lot.
  rule: 4901(w)
- name: Route
  also: [routing, router]
  forms: [routes, routed]
  means: To send shares to another venue, to trade at its price. They are away until it answers, and a cancel cannot reach them there.
  rule: 4905(b)(2)
- name: Rulebook
  everyday: true
  forms: [rulebooks]
  means: The set of rules that a session runs under. There are four, Brut's of 2004, 2005 and 2006, and Nasdaq's of 2005.
- name: Share
  everyday: true
  forms: [shares, "a [share]", "each [share]"]
  means: One small piece of a company. An order's size is its number of shares.
- name: Short exempt
  forms: [Sell short exempt, "the [exempt] sale"]
  means: A short sale that is excused from the bid test and the tick test. It trades like a plain sell.
  rule: "3350"
- name: Short sale
  also: [sell short]
  forms: [short sales, short-sale, selling short, "or [short],"]
  means: Selling shares that you have borrowed, hoping to buy them back for less. It may not trade below the floor.
  rule: 4903(a)(1)(C)
- name: Shown
  everyday: true
  also: [displayed]
  means: The shares of an order that everyone can see. At each price they trade before any hidden ones.
  rule: 4905(a)(1)(A)
- name: Slid
  also: [sliding]
  means: Set a cent short of the other side's best price, because the order's own limit would lock or cross the market. It moves back towards its limit as room appears.
  rule: 4905(a)(3)
- name: Spread
  forms: ["the [spread]", "a [spread]"]
  means: The gap between the best bid and the best offer. Buying and at once selling again loses you this much a share.
- name: Sub-penny
  forms: [sub-pennies]
  means: A price with a fraction of a cent, such as $0.9876. Brut allows them below $1.00, and allowed them below $5.00 in 2004.
  rule: 4904(b)(3)(B)
- name: Super Aggressive Cross
  means: A Cross order that routes again whenever another venue's price equals or beats its limit.
  rule: 4903(b)(1)(C)
- name: Sweep
  forms: [sweeps]
  means: One order taking several prices in turn, best first. Nasdaq also has an order of this name, for exchange-listed stocks.
  rule: 4905(a)(1)
- name: Taker
  forms: [takers, taking liquidity]
  means: The side of a trade whose order took one that was waiting. It trades at once, and pays a fee.
  rule: Charge
- name: Tape
  means: The list of trades, each with its time, size and price.
- name: Thru Brut
  means: An order that skips Brut's book and goes straight to the venue that you name. What does not trade there is returned.
  rule: 4903(c)
- name: Tick test
  means: The short-sale rule for exchange-listed stocks. A short sale must be above the last sale, or may equal it if the price last moved up.
  rule: 10a-1
- name: Ticket
  everyday: true
  also: [order ticket]
  means: The form on which you write an order and send it.
- name: Tier
  forms: [tiers]
  means: A rank among the shares at one price. On Brut shown shares trade first, then reserve, then discretion, then Hunters.
  rule: 4905(a)(1)
- name: Time in force
  also: [TIF]
  forms: [times in force]
  means: How long an order lasts if it does not trade, from no time at all to many days.
  rule: 4904(a)(3)
- name: Time stamp
  forms: [time stamps]
  means: The moment that fixes an order's place in line. Making the order smaller keeps it, and changing its price gets a new one.
  rule: 4904(a)(2)
- name: To Brut
  also: [Do not route]
  forms: ["a [To Brut]", "one [To Brut]", "[To Brut] order", "([To Brut])"]
  means: The plain limit order. It trades only in this book, and what is left waits there.
  rule: 4903(a)(1)
- name: Trade-through
  forms: [trade-throughs, trade through, trades through, trading through]
  means: A trade at a worse price than another venue is showing.
  rule: 4903(e)
- name: Venue
  also: [away venue]
  forms: [venues]
  means: A place where the stock trades. Each has its own bids and offers, so the best price may be at another one.
- name: VWAP
  also: [volume-weighted average price]
  means: The average price of all the shares traded, so that large trades count for more. A challenge leaves your own trades out of it.
