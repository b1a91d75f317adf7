"""Students who work a problem by hand, and what each would tell the search for their slip."""

import problemgen
from problemgen.marking.diagnosis.of_working import constant
from problemgen.marking.find_slip import SlipSearch
from problemgen.quantities.printing import print_value
from problemgen.quantities.values import numbers_in


def search_after(instance, answer, text, others=()):
    typed = [text if a is answer else dict(others).get(a.name, "") for a in instance.answers]
    return SlipSearch(problemgen.mark(instance, typed), answer.letter), typed


def noted(search, scope):
    return {p.key: print_value(p.value_in(scope), p.notation) for p in search.checkpoints}


def slipping_students(instance):
    """Yield the step that goes wrong, the search, the answers, and the values on the way."""
    for answer in instance.valued[-1:]:
        for name in instance.problem.route_to(answer.name)[:-1]:
            right = instance.routes.by_hand[name]
            if not isinstance(right, float):
                continue
            notation = instance.problem.steps[name].notation
            wrong = notation.kind.wrap(right * 0.8713 if abs(right) < 1e5 else right - 17)
            scope = instance.routes.changed({}, {name: constant(wrong)})
            if numbers_in(scope[answer.name]):
                text = print_value(scope[answer.name], answer.notation)
                search, typed = search_after(instance, answer, text)
                if search.is_offered and name in noted(search, scope):
                    yield name, search, typed, noted(search, scope)
