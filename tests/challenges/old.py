from engine.commands import YOU
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.trading import store
from sandbox.trading.opening import USUAL_MARKET
from sandbox.visitors.models import Visitor


def old_attempt(client, slug, seed=4):
    """An open attempt, as release 1.0.0 began one."""
    client.post("/sessions/new/")
    visitor, challenge = Visitor.objects.get(pk=client.session["visitor"]), CHALLENGES[slug]
    visitor.sessions.all().delete()
    terms = {"preset": challenge.preset, "position_limit": challenge.position_limit, "lasts": challenge.lasts}
    session = store.create_session(
        visitor, challenge.title, USUAL_MARKET, listed=False, challenge=slug, seed=seed, **terms
    )
    session.traders.create(visitor=visitor, number=1, name=YOU)
    return session
