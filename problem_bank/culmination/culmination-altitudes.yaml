format: 1
id: culmination-altitudes
number: 48
title: Highest and lowest
topic: culmination
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [dec > lat, dec < lat]
require: [5° < upper_alt < 88°, abs(lower_alt) > 1°, abs(lat) > 5°]
statement:
  - >
    {{ star.name }}, whose declination is {{ dec }}, crosses the meridian of {{ site.name }}
    (latitude {{ lat }}) twice in each sidereal day. Ignore refraction.
  - >
    A meridian telescope is planned for {{ site.name }}, at latitude {{ lat }}. One of its reference
    stars will be {{ star.name }}, at declination {{ dec }}. Ignore refraction.
steps:
  upper_alt: {use: upper-culmination}
  lower_alt: {use: lower-culmination}
  side:
    kind: choice
    label: side of the zenith
    options: [north, south, overhead]
    solver: culminations(lat, dec).side
    cases:
      - {when: dec > lat, result: north, why: "Since $dec > lat$, the star passes north of the zenith."}
      - {when: dec < lat, result: south, why: "Since $dec < lat$, the star passes south of the zenith."}
      - {when: dec == lat, result: overhead, why: "Since $dec = lat$, the star passes through the zenith."}
ask:
  upper_alt: {prompt: Find the star's altitude at upper culmination., marks: 1, tolerance: 3′}
  lower_alt:
    {prompt: "Find its altitude at lower culmination, negative if below the horizon.", marks: 2, tolerance: 3′}
  side: {prompt: "On which side of the zenith is the upper culmination?", marks: 1}
mistakes:
  - change: {upper_alt: 90° - lat + dec}
    when: dec > lat
    say: $90° - lat + dec$ is measured from the south point, and this star passes north of the zenith.
  - change: {lower_alt: lat + dec - 90°}
    when: lat + dec < 0
    say: $lat + dec - 90°$ is measured from the north point, and here it runs past the nadir.
hints:
  - Draw the meridian, with the visible pole at an altitude equal to the size of the latitude.
  - The zenith has a declination equal to the latitude. How far from it does the star pass?
formulas: culmination
figure: meridian
