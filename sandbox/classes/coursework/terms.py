"""What lessons and practice are told of an assignment, through the setting `TERMS_OF_WORK`."""

from django.shortcuts import get_object_or_404
from django.urls import reverse

from sandbox.classes import deadlines, marks
from sandbox.classes.models import Assignment, Enrolment
from sandbox.visitors.terms import Terms


def terms_of(assignment_id: int | None, visitor_id: int) -> Terms:
    assignments = Assignment.objects.defer("source").select_related("classroom")
    assignment = get_object_or_404(assignments, pk=assignment_id)
    classroom = assignment.classroom
    enrolment = get_object_or_404(Enrolment, classroom=classroom, visitor_id=visitor_id)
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
