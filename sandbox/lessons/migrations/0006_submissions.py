"""Give each assigned lesson's recorded attempt a submission. Nothing in them has a time, so none is late."""

from typing import Any

from django.db import migrations

from sandbox.problems import SKILLS


def _tries(result: dict[str, Any]) -> list[tuple[str, bool]]:
    """Release 1.0.0 kept a count of wrong tries, and the words of the last try."""
    passed = result.get("passed", False)
    count = result.get("wrong", 0) + passed
    return [("", False)] * (count - 1) + [(result.get("tried", ""), passed)] if count else []


def fill_submissions(apps: Any, _: Any) -> None:
    attempt_model, answer_model = apps.get_model("lessons", "Attempt"), apps.get_model("classes", "Answer")
    for assignment in apps.get_model("classes", "Assignment").objects.filter(kind="lesson", graded=False):
        skill = next((each.slug for each in SKILLS if assignment.slug in each.lessons), "")
        theirs = attempt_model.objects.filter(
            slug=assignment.slug,
            practice=False,
            session__owner__enrolments__classroom=assignment.classroom_id,
        )
        newest_first = (
            theirs.defer("source", "variant").select_related("session").order_by("-session__created")
        )
        first = {attempt.session.owner_id: attempt for attempt in newest_first}
        for enrolment in assignment.classroom.enrolments.exclude(submissions__assignment=assignment):
            if (attempt := first.get(enrolment.visitor_id)) is None:
                continue
            questions = len(attempt.questions)
            submission = assignment.submissions.create(
                enrolment=enrolment,
                started=attempt.session.created,
                finished=attempt.finished,
                step=attempt.reached + 1,
                steps=attempt.steps,
                score=attempt.final / questions if questions else float(attempt.finished),
                first_try=attempt.first_try,
                final=attempt.final,
                questions=questions,
            )
            answer_model.objects.bulk_create(
                answer_model(
                    submission=submission,
                    number=number,
                    question=title,
                    given=given,
                    right=right,
                    skill=skill,
                )
                for number, (index, title) in enumerate(attempt.questions, 1)
                for given, right in _tries(attempt.results.get(str(index), {}))
            )
            assignment.out_of = assignment.out_of or questions  # its lesson has gone
        assignment.out_of = assignment.out_of or 1
        assignment.save()


class Migration(migrations.Migration):
    dependencies = [("lessons", "0005_graded_work"), ("classes", "0008_invitation")]

    operations = [migrations.RunPython(fill_submissions, migrations.RunPython.noop)]
