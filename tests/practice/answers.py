from sandbox.scenarios.steps import fields_of


def fields(problem, held=None):
    """What a student fills in: the right answer, or a misconception's."""
    if problem.kind == "task":
        order = (held.commands if held else problem.solution)[0]
        terms = {name: value for name, value in fields_of(order).items() if name not in ("id", "by")}
        return {name: "true" if value is True else str(value) for name, value in terms.items()}
    answer = (held or problem).answer
    return {"answer": answer.split(", ") if problem.kind == "order" else [answer]}
