"""What is checked before a request reaches a view."""

from django.http import HttpRequest, HttpResponse

from sandbox.hosting import rates
from sandbox.hosting.headers import View
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.sizes import check_size
from sandbox.hosting.workers import work_for
from sandbox.visitors.identity import visitor_id


def limits(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        try:
            check_size(request)
            if request.path.startswith("/api/v1/sessions/"):
                pass  # counted by its token, once that is known
            elif visitor := visitor_id(request):
                rates.BY_PARTICIPANT.spend(visitor)
                work_for(visitor)
            else:
                rates.BY_ADDRESS.spend(address := rates.address_of(request))
                work_for(address)
        except RefusalError as refusal:
            return refusal.response(request)
        return get_response(request)

    return middleware
