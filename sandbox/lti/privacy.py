"""What is stored about a person who launches: for their download, their deletion, and housekeeping."""

from typing import Any

from django.utils import timezone
from django.utils.crypto import salted_hmac

from sandbox.lti import keys
from sandbox.lti.models import Arrival, Member, Person, Score
from sandbox.visitors.models import Visitor


def digest(course: int, subject: str) -> str:
    return salted_hmac("lti.erased", f"{course} {subject}", algorithm="sha256").hexdigest()


def records_of(visitor: Visitor) -> dict[str, Any]:
    sent = Score.objects.filter(member__seat__visitor=visitor, state=Score.State.SENT)
    return {
        "known_as": list(Person.objects.filter(user__visitor=visitor).values("issuer", "subject")),
        "courses": [
            {"platform": each.course.platform.name, "course": each.course.context, "subject": each.subject}
            for each in Member.objects.filter(seat__visitor=visitor)
        ],
        "marks_sent": [
            {"assignment": str(each.column.assignment), "score": each.value, "sent": each.stamp}
            for each in sent
        ],
    }


def forget(visitor: Visitor) -> None:
    """A seat that stays for its graded marks keeps a digest, lest a second try replace the first."""
    for member in Member.objects.filter(seat__visitor=visitor, erased=False):
        member.scores.all().delete()
        member.subject = f"{digest(member.course_id, member.subject)} {member.pk}"  # it may happen twice
        member.name, member.erased = "", True
        member.save()


def clean_up() -> None:
    Arrival.objects.filter(made__lt=timezone.now() - Arrival.LASTS).delete()
    keys.expired().delete()
