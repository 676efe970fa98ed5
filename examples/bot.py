#!/usr/bin/env python3
"""A small market maker for Brut Sandbox. It needs only Python. Change `wanted_quotes`, and run it again.

python3 bot.py http://127.0.0.1:8000                    # alone, among simulated traders
python3 bot.py http://127.0.0.1:8000 SESSION TOKEN      # as you: the "API token" page gives this line
"""

import argparse
import json
import time
from decimal import Decimal
from http.client import HTTPException
from itertools import count, islice
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen
from uuid import uuid4

ROUNDS = 300
SIZE = 200
MAX_POSITION = 600
CENT = Decimal("0.01")
SILENCE = 30  # seconds without an answer, after which a request is sent again
PATIENCE = 300  # seconds of trying again
PASSING = (429, 502, 503, 504)  # too fast, or the site is down for now


def wanted_quotes(state: dict[str, Any]) -> dict[str, Decimal]:
    """The price to show on each side: join the best quote, and step back from the side that adds risk."""
    bid, ask = state["nbbo"]["bid"], state["nbbo"]["ask"]
    if bid is None or ask is None:
        return {}
    position = state["accounts"][state["you"]]["position"]
    quotes = {}
    if position + SIZE <= MAX_POSITION:
        quotes["buy"] = Decimal(bid) - CENT * (position > 0)
    if position - SIZE >= -MAX_POSITION:
        quotes["sell"] = Decimal(ask) + CENT * (position < 0)
    return quotes


def call_once(url: str, token: str = "", body: object = None, key: str = "") -> Any:
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json", "Idempotency-Key": key}
    request = Request(url, None if body is None else json.dumps(body).encode(), headers)
    with urlopen(request, timeout=SILENCE) as response:
        return json.load(response)


def call(url: str, token: str, body: object = None) -> Any:
    """Try again through an outage. With the same key, a command is never applied twice."""
    key, give_up = uuid4().hex, time.monotonic() + PATIENCE
    while True:
        try:
            return call_once(url, token, body, key)
        except (OSError, HTTPException) as error:
            if time.monotonic() > give_up or (isinstance(error, HTTPError) and error.code not in PASSING):
                raise
            print("Trying again:", error, flush=True)
            time.sleep(2)


def send(url: str, token: str, step: object) -> list[Any]:
    """The step's events. A refusal, such as for a paused market, is printed and gives none."""
    try:
        return list(call(f"{url}/commands", token, step)["events"])
    except HTTPError as error:
        if error.code != 409:
            raise
        print("Refused:", json.load(error)["detail"])
        return []


def requote(url: str, token: str, state: dict[str, Any], mine: dict[str, str]) -> None:
    """`mine` has the id of our order on each side."""
    wanted = wanted_quotes(state)
    for side in ("buy", "sell"):
        order = state["orders"].get(mine.get(side))
        if order and order["status"] == "resting":
            if Decimal(order["price"]) == wanted.get(side):
                continue
            send(url, token, {"cancel": mine[side]})
        if side in wanted:
            terms = {"side": side, "qty": SIZE, "price": str(wanted[side]), "post_only": True}
            for event in send(url, token, {"order": terms})[:1]:
                mine[side] = event["order"]


def next_round(url: str, token: str) -> str | None:
    """Wait for a case's next round, in which the same token works. None if there is to be none."""
    while (case := call(url, token)["case"]) and case["round"] < case["rounds"]:
        if case["next_session"]:
            return f"{url.rpartition('/')[0]}/{case['next_session']}"
        time.sleep(1)
    return None


def trade(url: str, token: str, rounds: int | None, own_clock: bool) -> None:
    mine: dict[str, str] = {}
    state = call_once(url, token)  # a wrong address fails at once
    seq = state["seq"]
    if rounds is None and not state["case"]:
        rounds = ROUNDS
    try:
        for _ in islice(count(), rounds):
            if (state := call(url, token))["state"] == "closed":
                if not (onward := next_round(url, token)):
                    break
                url, mine, seq = onward, {}, 0
                continue
            requote(url, token, state, mine)
            if own_clock:
                send(url, token, {"advance": "1s"})
            else:
                time.sleep(1)
            news = call(f"{url}/events?since={seq}", token)
            seq = news["events"][-1]["seq"] if news["more"] else news["seq"]
            for event in news["events"]:
                if event["event"] == "traded" and state["you"] in (event["buyer"], event["seller"]):
                    print(event["time"][11:19], event["explanation"], flush=True)
    except KeyboardInterrupt:
        pass
    for order_id in mine.values():
        send(url, token, {"cancel": order_id})
    state = call(url, token)
    print("Position {position}, cash ${cash}, fees ${fees}".format_map(state["accounts"][state["you"]]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("site")
    parser.add_argument("session", nargs="?")
    parser.add_argument("token", nargs="?", default="")
    parser.add_argument("--rounds", type=int, help=f"one a second (default: {ROUNDS}, or to a case's end)")
    options = parser.parse_args()
    site = options.site if "://" in options.site else f"http://{options.site}"
    sessions = f"{site.rstrip('/')}/api/v1/sessions"
    try:
        if options.session:
            trade(f"{sessions}/{options.session}", options.token, options.rounds, own_clock=False)
        else:
            made = call_once(sessions, body={"traders": {"preset": "calm", "seed": 1}})
            trade(f"{sessions}/{made['id']}", made["token"], options.rounds, own_clock=True)
    except HTTPError as error:
        raise SystemExit(f"The site answered {error.code}: {error.read().decode()[:300]}") from None
    except (OSError, HTTPException, ValueError) as error:
        raise SystemExit(f"{options.site} cannot be reached: {error}") from None


if __name__ == "__main__":
    main()
