"""Small problem files for tests, and the banks that hold them."""

from pathlib import Path

import yaml

FIX = """
format: 2
id: own-fix
number: 5001
title: A noon fix
topic: culmination
level: 3
given:
  dec: {kind: declination, range: [-20°, 20°], round: 1′}
  alt: {kind: altitude, range: [20°, 60°], round: 1′}
  later: {kind: hour_angle, range: [1h, 3h], round: 1m}
  other: {kind: altitude, symbol: h_3, range: [5°, 15°], round: 1°}
require: [15° < lat < 70°, abs(dec) > 3°, later_alt > 5°]
statement: >
  A star of declination {{ dec }} culminates in the south at {{ alt }}. You look again at the
  hour angle {{ later }}.
steps:
  zenith: {kind: arc, symbol: z, label: zenith distance, working: zenith = 90° - alt}
  lat: {kind: latitude, working: lat = dec + zenith}
  later_alt:
    kind: altitude
    symbol: h_2
    solver: altitude(lat, dec, later)
    working: sin(later_alt) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(later)
  drop: {kind: angle, working: drop = alt - other}
ask:
  lat: {prompt: Find the latitude., marks: 4, tolerance: 0.05°}
  later_alt: {prompt: Find the new altitude., marks: 4, tolerance: 0.05°}
  drop: {prompt: "How far must it sink to {{ other }}?", marks: 2, tolerance: 0.05°}
goals: {later_alt: "How high is the star then?"}
scheme: {zenith: 2, lat: 3, later_alt: 5}
mistakes:
  - {change: {lat: zenith - dec}, say: You subtracted the declination.}
  - {change: {later: later/2}, say: You halved the hour angle.}
hints: [Draw the meridian., It sinks by $drop$.]
"""


def bank_of(folder, text=FIX, **changes):
    """Write a problem, with some keys replaced or (if None) removed, and return its folder."""
    data = {k: v for k, v in (yaml.load(text, yaml.BaseLoader) | changes).items() if v is not None}
    bank = Path(folder) / "bank"
    bank.mkdir(exist_ok=True)
    file = bank / f"{data['id']}.yaml"
    file.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), "utf-8")
    return bank
