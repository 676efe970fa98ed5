from django.http import HttpRequest

from sandbox.visitors.models import Visitor

VISITOR_KEY = "visitor"


def current_visitor(request: HttpRequest) -> Visitor | None:
    pk = request.session.get(VISITOR_KEY)
    return None if pk is None else Visitor.objects.filter(pk=pk).first()


def ensure_visitor(request: HttpRequest) -> Visitor:
    """The visitor, made on first need. Storing the key again renews the cookie."""
    visitor = current_visitor(request) or Visitor.objects.create()
    request.session[VISITOR_KEY] = visitor.pk
    return visitor
