"""The rules that keep marks for work: in drawing for format 2, and in `check` for any file."""

import pytest

import problemgen
from problemgen.checking import check_file
from tests.own_problems import bank_of

RISING = """
format: 1
id: own-rising
number: 5002
title: Rising
topic: rise-set
level: 3
given:
  lat: {kind: latitude, range: [40°, 70°], round: 1′}
  dec: {kind: declination, range: [-50°, 50°], round: 1′}
  horizon: {kind: altitude, symbol: h_0, default: 0°}
require: abs(lat) + abs(dec) < 80° or abs(lat) + abs(dec) > 95°
statement: A star has the declination {{ dec }}, at latitude {{ lat }}.
steps:
  hour_angle: {use: setting-hour-angle}
ask:
  hour_angle: {prompt: Find it., marks: 6, tolerance: 1 min, special: [never rises, never sets]}
"""
RISES = "abs(lat) + abs(dec) < 80°"
SMALL_SLIP = [
    {"change": {"hour_angle": "hour_angle/2"}, "say": "Half."},
    {"change": {"dec": "0.98*dec"}, "say": "A little short."},
]


def faults(bank, draws=40):
    return " ".join(fault.message for fault in check_file(next(bank.iterdir()), draws).faults)


def draws(bank):
    return [problemgen.draw("own-rising", seed=seed, banks=bank) for seed in range(40)]


def test_never_cannot_earn_a_hard_problems_marks(tmp_path):
    assert "at most a third of the marks" in faults(bank_of(tmp_path, RISING))
    assert faults(bank_of(tmp_path, RISING, level=2)) == ""
    assert any(isinstance(i.answers[0].value, str) for i in draws(bank_of(tmp_path, RISING)))
    bank = bank_of(tmp_path, RISING, format=2)
    assert faults(bank) == "" and all(isinstance(i.answers[0].value, float) for i in draws(bank))


def test_a_copied_given_counts_as_free(tmp_path):
    steps = {"hour_angle": {"kind": "angle", "working": "hour_angle = lat"}}
    ask = {"hour_angle": {"prompt": "How high is the pole?", "marks": 6, "tolerance": "0.1°"}}
    assert "at most a third" in faults(bank_of(tmp_path, RISING, steps=steps, ask=ask))


def test_every_listed_mistake_fails_some_part(tmp_path):
    changes = {"require": RISES, "mistakes": SMALL_SLIP}
    assert "“A little short.…” fails some part" in faults(bank_of(tmp_path, RISING, **changes))
    for instance in draws(bank_of(tmp_path, RISING, format=2, **changes)):
        lat, dec = instance.givens["lat"], instance.givens["dec"]
        slipped = problemgen.solver.setting_hour_angle(lat, 0.98 * dec) / 15
        assert problemgen.mark(instance, [f"{slipped:.2f}"]).marks == 0


def test_every_honest_reading_passes(tmp_path):
    changes = {"require": RISES, "honest": [{"change": {"dec": "0.995*dec"}, "say": "Near."}]}
    assert "honest reading 1 earns" in faults(bank_of(tmp_path, RISING, **changes))
    for instance in draws(bank_of(tmp_path, RISING, format=2, **changes)):
        lat, dec = instance.givens["lat"], instance.givens["dec"]
        other = problemgen.solver.setting_hour_angle(lat, 0.995 * dec) / 15
        assert problemgen.mark(instance, [f"{other:.3f}"]).marks == 6


def test_a_hard_problem_names_its_goals(tmp_path):
    assert "Name the one or two goals" in faults(bank_of(tmp_path, goals=None, scheme=None), 1)


def test_too_few_variants_get_advice(tmp_path):
    given = {
        "lat": {"kind": "latitude", "range": ["40°", "44°"], "round": "1°"},
        "dec": {"kind": "declination", "range": ["10°", "14°"], "round": "1°"},
        "horizon": {"kind": "altitude", "symbol": "h_0", "default": "0°"},
    }
    result = check_file(next(bank_of(tmp_path, RISING, given=given).iterdir()), 100)
    assert "different answers" in result.advice and not result.faults


def shown(cli, code, *options):
    return " ".join(cli("show", code, *options).out.split())


def test_the_sheet_says_what_is_marked(cli):
    assert "(in hours, within 30 s)" in shown(cli, "802YQ-GA0JP")
    assert "(in metres, within 1%)" in shown(cli, "height-from-sunset-delay")
    for answer in problemgen.draw("hour-to-horizontal", seed=1).answers:
        assert answer.accepts(answer.value + 0.999 * answer.tolerance)
        assert not answer.accepts(answer.value + 1.11 * answer.tolerance)


def test_the_working_stops_at_never_and_says_why(cli):
    solution = shown(cli, "802YQ-GA0JP", "--solution").partition("Solution")[2]
    assert "Even at its highest the body is below that altitude" in solution
    assert "Count the days" not in solution and "(c) never rises [3 marks] Lesson" in solution


def test_a_hint_does_not_end_with_the_answer(cli):
    assert "= 0h" not in shown(cli, "834FJ-99GYK", "--hints")


def test_a_rounded_answer_is_not_given_another_cause(cli):
    part = cli("answer", "8DVZ6-D08JD", "", "", "132", "--json").json["parts"][2]
    assert (part["verdict"], part["mistake"]) == ("wrong", "digits")


@pytest.mark.parametrize(
    ("code", "name", "low", "high"),
    [("802YQ-9EG4S", "eot", -20, 20), ("802YQ-9Q868", "distance", 0, 500)],
)
def test_the_key_lists_only_wrong_answers_that_somebody_gives(code, name, low, high):
    from problemgen.marking.diagnosis.matching import likely_slips

    (instance,) = problemgen.open_code(code).sheets[0].problems
    values = [slip.values[name] for slip in likely_slips(instance) if name in slip.values]
    assert values and all(low <= value <= high for value in values)


def test_no_option_is_out_of_all_reach():
    sheets = problemgen.generate(problems="sun-position", choices=True, variants=15, seed=1).sheets
    answers = (a for sheet in sheets for a in sheet.problems[0].answers if a.name == "dec")
    sizes = [abs(option.value) for answer in answers for option in answer.options]
    assert len(sizes) == 60 and max(sizes) < 32
