"""Reading a book, priority, limits and changes."""

from engine import Replace, dollars
from sandbox.explaining.figures import money
from sandbox.problems.beliefs import book
from sandbox.problems.cases import BASICS, Case, Draw, Skill, either
from sandbox.problems.reversing import which_size
from sandbox.problems.telling import YOURS

WAITING_PRICE = "Your order meets the best [offer], and a trade takes the waiting order's price."
PRICE_THEN_TIME = "Start at the best price, and go through each queue from its oldest order."


def spread(d: Draw) -> Case:
    d.depth(d.theirs, d.between(2, 4), d.between(1, 6))
    d.depth(d.mine, d.between(2, 4), -d.between(0, 6))
    question, fact, method = d.pick(
        ("What is the spread?", "book.spread", "Take the highest bid from the lowest offer."),
        (
            "What is the best [bid]?",
            "book.[bid|ask]",
            "The best [bid] is the [highest] order to [buy].",
        ),
    )
    return d.ask(question, fact, method, book.FAR_END)


def best_price(d: Draw) -> Case:
    d.depth(d.theirs, d.between(2, 9))
    d.depth(d.mine, d.between(2, 9), 0)
    method = "The best [bid] is the [highest] order to [buy]."
    return d.ask("Point at the best [bid].", "book.[bid|ask]", method, book.FAR_END, kind="point")


def last_price(d: Draw) -> Case:
    offers = d.depth(d.theirs, 4)
    d.depth(d.mine, 4, 0)
    reached = d.between(1, 3)
    qty = sum(size for _, size in offers[:reached]) + d.part_of(offers[reached][1])
    d.then(d.yours(qty, None, type="market"))
    return d.last_price(
        "Count through the [offers] from the [lowest] until you have enough shares.",
        book.ALL_AT_BEST,
        book.WRONG_SIDE,
    )


def sweep_cost(d: Draw) -> Case:
    offers = d.depth(d.theirs, 3)
    d.depth(d.mine, 2, 0)
    d.then(d.yours(offers[0][1] + d.part_of(offers[1][1]), offers[2][0] + d.between(0, 3)))
    return d.ask(
        "How many dollars do you [pay] in all, before fees?",
        "you.[cost|proceeds]",
        "Start at the [lowest] [offer]. Multiply each trade's shares by the waiting order's price, and add.",
        book.TAKERS_LIMIT,
        book.ALL_AT_BEST,
        book.ALL_AT_LAST,
    )


def queue(d: Draw) -> Case:
    sizes, place = d.sizes(4), d.between(0, 2)
    for n, qty in enumerate(sizes):
        d.you_wait(qty, 0) if n == place else d.waits(d.mine, qty, 0)
    d.depth(d.theirs, 2)
    d.then(d.firm(d.theirs, sum(sizes[:place]) + d.part_of(sizes[place]), 0))
    return d.your_shares(
        "The orders ahead of yours are filled first, and you get what is left.",
        book.SIZE_BEATS_TIME,
        book.SHARED_OUT,
    )


def two_queues(d: Draw) -> Case:
    sizes, worse = d.sizes(4), -d.between(1, 3)
    prices = d.shuffled([0, 0, worse, d.pick(0, worse)])
    for qty, cents in zip(sizes, prices, strict=True):
        d.arrives(d.mine, qty, cents)
    d.depth(d.theirs, 2)
    return d.sweep(worse, PRICE_THEN_TIME, book.SIZE_BEATS_TIME, book.TIME_BEATS_PRICE)


def two_arrivals(d: Draw) -> Case:
    (better, first, last), yours = d.sizes(3, 3, 9), d.lots(6, 20)
    d.waits(d.mine, first, 0)
    d.you_wait(yours, 0)
    d.waits(d.mine, last, 0)
    d.depth(d.theirs, 2, 4)
    taken = d.part_of(first)
    d.then(
        d.firm(d.theirs, taken, 0),
        d.firm(d.mine, better, d.between(1, 3)),
        d.firm(d.theirs, better + first - taken + d.part_of(yours), 0),
    )
    return d.your_shares(
        "A partly filled order keeps its place, and a better price goes ahead of the whole queue.",
        book.TIME_BEATS_PRICE,
        book.TRADE_LOSES_PLACE,
    )


def trade_price(d: Draw) -> Case:
    offers = d.depth(d.theirs, 3)
    d.depth(d.mine, 2, 0)
    d.then(d.yours(d.part_of(offers[0][1]), offers[0][0] + d.between(1, 9)))
    return d.ask("At what price do you trade?", "you.[paid]", WAITING_PRICE, book.TAKERS_LIMIT)


def generous_limit(d: Draw) -> Case:
    offers = d.depth(d.theirs, d.between(2, 9))
    d.depth(d.mine, d.between(2, 9), 0)
    d.then(d.yours(d.part_of(offers[0][1]), d.pick(*offers[1:])[0]))
    return d.last_price(WAITING_PRICE, book.TAKERS_LIMIT)


def limit_stops(d: Draw) -> Case:
    offers, reached = d.depth(d.theirs, 4), d.between(2, 3)
    d.depth(d.mine, 2, 0)
    within = sum(qty for _, qty in offers[:reached])
    d.then(d.yours(within + d.lots(), offers[reached - 1][0], tif=d.pick("day", "ioc")))
    method = "Add up the [offers] at your limit or better. The order can go no further."
    return d.ask(
        "How many shares do you [buy] at once?", "you.[bought]", method, book.PAST_LIMIT, book.ONE_PRICE
    )


def limit_and_rest(d: Draw) -> Case:
    offers, reached = d.depth(d.theirs, 4), d.between(2, 3)
    d.depth(d.mine, 2, 0)
    d.needs("ticket.ioc")
    limit, within = offers[reached - 1][0], sum(qty for _, qty in offers[:reached])
    more, waits = d.lots(), d.pick(True, False)
    text = f"[Buy|Sell] every share that you can with a limit of {money(d.at(limit))}, and leave "
    goal = {"try.side": d.mine, "try.price": dollars(d.at(limit)), "you.open": more if waits else 0}
    futures = [d.future(goal | {"you.[bought]": within}, "The book stays as it is")]
    if waits:
        text += f"exactly {more:,} more waiting."
    else:
        text += f"nothing waiting. Up to {more:,} more may be [offered|bid] at that price as you send it."
        late = [d.firm(d.theirs, more, limit)]
        futures.append(d.future(goal | {"you.[bought]": within + more}, "More arrive first", before=late))
    return d.task(
        text,
        [d.yours(within + more, limit), d.yours(within + more, limit, tif="ioc")],
        futures,
        "Ask for all that you could get at that price, and any that you want left. "
        "A plain limit order's rest waits, and an immediate-or-cancel order's comes back.",
        book.IOC_WAITS,
    )


def one_change(d: Draw) -> Case:
    sizes, place, grows = d.sizes(4, 3), d.between(1, 2), d.pick(True, False)
    for n, qty in enumerate(sizes):
        d.you_wait(qty, 0) if n == place else d.waits(d.mine, qty, 0)
    d.depth(d.theirs, 2)
    d.then(Replace(YOURS, sizes[place] + d.lots(1, 5) if grows else d.part_of(sizes[place])))
    return d.ask(
        "How many shares are now ahead of yours in the queue?",
        "you.ahead",
        "A cut in size keeps the time stamp. A larger size gets a new one, at the back.",
        book.CHANGE_KEEPS_PLACE if grows else book.CHANGE_LOSES_PLACE,
    )


def two_changes(d: Draw) -> Case:
    orders = [d.waits(d.mine, qty, 0) for qty in d.sizes(4, 3)]
    d.depth(d.theirs, 2)
    cut, raised = d.shuffled(orders[:3])[:2]
    less, more = d.part_of(cut.qty), raised.qty + d.lots(1, 5)
    total = sum(order.qty for order in orders) + less - cut.qty + more - raised.qty
    d.then(*d.shuffled([Replace(cut.by, less), Replace(raised.by, more)]), d.firm(d.theirs, total, 0))
    method = "The order that was cut keeps its place. The one that grew goes to the back."
    return d.rank(method, book.CHANGE_KEEPS_PLACE, book.CHANGE_LOSES_PLACE)


def new_price(d: Draw) -> Case:
    yours, *others = d.sizes(4, 3, 14)
    worse = -d.between(1, 3)
    d.you_wait(yours, worse)
    front = [d.waits(d.mine, qty, 0) for qty in others[:2]]
    d.waits(d.mine, others[2], worse)
    d.depth(d.theirs, 2)
    less = d.part_of(front[0].qty)
    d.say("Yours is the oldest order in the book.")
    d.then(
        Replace(YOURS, price=d.at(0)),
        Replace(front[0].by, less),
        d.firm(d.theirs, less + front[1].qty + d.part_of(yours), 0),
    )
    return d.your_shares(
        "A new price puts you at the back of that queue, and an order that is cut stays ahead of you.",
        book.CHANGE_KEEPS_PLACE,
        book.CHANGE_LOSES_PLACE,
    )


SKILLS = (
    Skill(
        "reading-a-book",
        "Reading a book",
        "Find the best prices, and work out what an order would get.",
        BASICS,
        ("reading-a-book",),
        (either(spread, best_price), last_price, sweep_cost),
    ),
    Skill(
        "priority",
        "Price, then time",
        "Work out which waiting order trades first.",
        BASICS,
        ("priority",),
        (queue, two_queues, which_size(two_arrivals)),
    ),
    Skill(
        "market-and-limit",
        "Market and limit orders",
        "Know what a limit does to your price, and what becomes of the shares left over.",
        BASICS,
        ("market-and-limit",),
        (either(trade_price, generous_limit), limit_stops, limit_and_rest),
    ),
    Skill(
        "changing-an-order",
        "Changing an order",
        "Know which changes keep your place in the queue.",
        BASICS,
        ("changing-an-order",),
        (one_change, two_changes, which_size(new_price)),
    ),
)
