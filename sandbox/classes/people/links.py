"""A seat's two links.

A student's personal link makes a browser theirs, with all of their work, so only they see it. The link that
staff hand out moves the seat to the browser that opens it, with the class's work alone.
"""

from django.contrib.auth import logout
from django.contrib.auth.views import redirect_to_login
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from sandbox.classes.access import rank_in
from sandbox.classes.coursework.earlier import count_earlier_work
from sandbox.classes.models import Enrolment, changed
from sandbox.classes.people.moving import move_seat
from sandbox.hosting.refusals import RefusalError
from sandbox.visitors.identity import arrive, become, same_person, visitor_id
from sandbox.visitors.models import Visitor
from sandbox.visitors.occupant import Occupant


def _note_arrival(enrolment: Enrolment) -> None:
    if Enrolment.objects.filter(pk=enrolment.pk, arrived=False).update(arrived=True):
        changed(enrolment.classroom_id)


def take_seat(enrolment: Enrolment, visitor: Visitor) -> None:
    if enrolment.visitor != visitor:
        move_seat(enrolment, visitor)
        count_earlier_work(enrolment)
    _note_arrival(enrolment)


@never_cache
def carry_on(request: HttpRequest, key: str) -> HttpResponse:
    """Neither link opens an account: its holder must sign in."""
    enrolment = Enrolment.objects.filter(Q(key=key) | Q(invitation=key)).first()
    if enrolment is None:
        raise RefusalError(
            "This link has been replaced, or is cut short. Ask your instructor for yours.", 404
        )
    classroom, here = enrolment.classroom, Occupant(request)
    work = reverse("classes:work", args=[classroom.pk])
    if enrolment.visitor_id == visitor_id(request):
        return redirect(work)
    if enrolment.visitor.user_id:
        return redirect_to_login(work)
    if classroom.archived and not enrolment.arrived:
        raise RefusalError("This class has been archived, so it takes no new students.", 409)
    # Whoever studies or teaches in this class already is somebody else.
    other = any(seat.classroom == classroom for seat in here.seats) or rank_in(classroom, visitor_id(request))
    if request.method != "POST":
        moves = key != enrolment.key and enrolment.arrived
        context = {"enrolment": enrolment, "other": other, "moves": moves, "action": "Carry on here"}
        return render(request, "classes/people/carry_on.html", context)
    answer = same_person(request)
    stays = not other and (not here.name if answer is None else answer)
    if key != enrolment.key:
        take_seat(enrolment, arrive(request, stays=stays))
        return redirect(work)
    _note_arrival(enrolment)
    if stays and here.visitor and here.visitor.user_id:
        become(request, here.visitor, enrolment.visitor)
    else:
        logout(request)
        become(request, enrolment.visitor, here.visitor if stays else None)
    return redirect(work)
