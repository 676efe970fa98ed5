"""What lessons and practice are told of an assignment, through the setting `TERMS_OF_WORK`."""

from django.urls import reverse

from sandbox.classes import deadlines, marks
from sandbox.classes.coursework.work import seated_at
from sandbox.visitors.terms import Terms


def terms_of(assignment_id: int | None, visitor_id: int) -> Terms:
    assignment, enrolment = seated_at(assignment_id, visitor_id)
    classroom = assignment.classroom
    submission = marks.submission_of(assignment, enrolment)
    return Terms(
        title=str(assignment),
        classroom=classroom.name,
        home=reverse("classes:work", args=[classroom.pk]),
        graded=assignment.graded,
        tries=assignment.tries,
        due=deadlines.in_words(submission.deadline, classroom) if submission.deadline else "",
        late=deadlines.overdue(submission),
        refusal=deadlines.why_refused(submission),
        withheld=deadlines.why_withheld(submission),
    )
