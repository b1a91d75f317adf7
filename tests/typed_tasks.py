"""Formulas as students type them, model-labelled, for the grader and the page alike."""

SETTING = """
format: 2
id: own-setting
number: 5003
title: Setting
topic: rise-set
level: 2
given:
  lat: {kind: latitude, range: [-60°, 60°], round: 1′}
  dec: {kind: declination, range: [-60°, 60°], round: 1′}
require: abs(lat) + abs(dec) < 85°
statement: A star sets.
steps:
  hour_angle:
    kind: setting_hour_angle
    solver: setting_hour_angle(lat, dec)
    working: cos(hour_angle) = -tan(lat)*tan(dec)
  up: {kind: day_length, working: up = 2*hour_angle}
ask:
  angle: {prompt: Write it., marks: 2, formula: hour_angle = arccos(-tan(lat)*tan(dec))}
  time: {prompt: And the time., marks: 2, formula: up = 2*arccos(-tan(lat)*tan(dec))}
"""

_SETTING = {
    (0, "correct"): r"""
        arccos(-tan φ tan δ) ; acos(-tan(phi)*tan(delta)) ; cos^-1(−tanφ·tanδ) ; cos⁻¹(-tg ϕ tg δ)
        H = arccos(-tan(lat) tan(dec)) ; cos H = -tan φ tan δ ; cos(H)=-tanδtanφ.
        $\arccos\left(-\tan\varphi\,\tan\delta\right)$ ; 90° + arcsin(tan φ tan δ)
        pi/2 + asin(tan phi tan delta) ; 180 - ACOS(TAN PHI TAN DELTA) ; 6 + asin(tan φ tan δ)/15
        \cos^{-1}\frac{-\sin\phi\sin\delta}{\cos\phi\cos\delta} ; arccos(-sin φ sin δ / cos φ cos δ)
        arccos(-tan φ/cot δ) ; 2 arcsin √((1 + tan φ tan δ)/2) ; |arccos[-tan δ × tan φ]|
        atan2(sqrt(1 - tan²φ tan^2 δ), -tan φ tan δ) ; arccos(-tan φ tan δ)*1,0
    """,
    (0, "wrong"): r"""
        arccos(tan φ tan δ) ; -tan φ tan δ ; 90° ; arccos(-tan φ sin δ) ; arccos(-|tan φ tan δ|)
        90° + φ δ π/180 ; arccos(-tan φ tan δ) + 1° ; 1/0 ; sqrt(-1) ; 9^9^9^9
        2arccos(-tan φ tan δ)
    """,
    (0, "unreadable"): r"""
        H ; H = H ; cos H = cos H ; arccos(-tan φ tan δ ; ±arccos(-tan φ tan δ) ; sin H = cos φ
        arccos(x) ; φ = δ ; () ; sin ; φ + ; φ or δ ; __import__ ; 😀
    """,
    (1, "correct"): r"""
        2 arccos(-tan φ tan δ) ; 2/15 arccos(-tan φ tan δ) ; (24/π) acos(-tan φ tan δ)
        t = 24 - (2/15)*acos(tan φ tan δ)
    """,
    (1, "wrong"): "arccos(-tan φ tan δ)/15 ; 24 - 2 arccos(-tan φ tan δ)/15",
}
SETTING_FORMULAS = [
    (*key, typed.strip())
    for key, text in _SETTING.items()
    for line in text.strip().splitlines()
    for typed in line.split(" ; ")
]
AZIMUTH = [
    ("north", 0, "correct", "-cos δ sin H / cos h"),
    ("north", 0, "wrong", "cos δ sin H / cos h"),
    ("south", 0, "correct", "sin A = cos δ sin H sec h"),
    ("south", 0, "wrong", "-cos δ sin H / cos h"),
    ("north", 1, "correct", "(sin δ cos φ - cos δ sin φ cos H)/cos h"),
    ("north", 2, "correct", "A = arctan(sin H/(cos H sin phi - tan delta cos phi))"),
    ("south", 2, "correct", "sinH/(cosHsinφ-tanδcosφ)"),
    ("north", 2, "wrong", "sin H/(cos H sin phi + tan delta cos phi)"),
]
