format: 1
id: transit-at-two-sites
number: 69
title: The same transit, further on
topic: sidereal-time
level: 2
given:
  one: {pick: cities}
  two: {pick: cities}
  transit: {kind: clock_time, symbol: T_1, label: zone time of the first transit, range: ["00:00", "23:59"], round: 1s}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the first site, from: one.lon, round: 1′}
  zone1: {kind: zone, symbol: Z_1, label: time zone of the first site, from: one.zone_hours*1h}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the second site, from: two.lon, round: 1′}
  zone2: {kind: zone, symbol: Z_2, label: time zone of the second site, from: two.zone_hours*1h}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [dlon > 0, dlon < 0]
require: [transit < 2h or transit > 22h, 35° < abs(dlon) < 160°, abs(one.lat) < 56°, abs(two.lat) < 56°]
statement:
  - >
    A star on the celestial equator is at upper culmination over {{ one.name }} (longitude {{ lon1 }}, zone
    time {{ zone1 }}) at {{ transit }} zone time. {{ two.name }} lies at longitude {{ lon2 }}, and its zone
    time is {{ zone2 }}.
  - >
    An observatory in {{ one.name }} (longitude {{ lon1 }}, zone time {{ zone1 }}) times the upper transit of
    a quasar near the celestial equator at {{ transit }} zone time. A partner in {{ two.name }}
    (longitude {{ lon2 }}, zone time {{ zone2 }}) observes the same source.
steps:
  dlon: {use: longitude-difference, why: "Find how far east of the first site the second lies, going the shorter way round."}
  earlier:
    kind: time
    symbol: Δt
    label: time by which the second site's transit comes first
    why: The sky turns 15° in a sidereal hour, and reaches eastern places first. Divide by $ratio$ for mean solar time.
    working: earlier = dlon/ratio
  clock_time:
    kind: clock_time
    symbol: T_2
    label: zone time of the second transit
    why: Go to UT, move to the other transit, and add the other zone.
    working: clock_time = transit - zone1 - earlier + zone2
ask:
  clock_time:
    prompt: Less than 12 hours earlier or later, it is at upper culmination over the second site. What is the zone time there?
    marks: 4
    tolerance: 5s
mistakes:
  - change: {ratio: 1}
    say: The stars turn 15° in a sidereal hour, which is slightly shorter than an hour of the clock.
    marks: {clock_time: 2}
  - change: {earlier: -earlier}
    say: A star culminates first in the east.
hints:
  - The local sidereal time of the transit is the same at both places. Which reaches it first?
  - Work in UT, and turn the difference of longitude from sidereal into solar time.
formulas: [sidereal-time, solar-time]
figure: {draw: dial, hour_angle: 0h, lon: lon1, lon2: lon2}
