format: 2
id: new-problem
number: 1000                  # Codes hold this number, so keep it once a sheet is printed.
title: How high at noon?
topic: culmination
level: 1
given:                        # Drawn in this order, and rounded before anything is solved.
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, range: [-23°, 23°], round: 0.1°}
require: [10° < alt < 85°, abs(dec) > 3°]
statement: >
  The Sun's declination is {{ dec }}. You are in {{ site.name }}, at latitude {{ lat }}.
  Ignore refraction.
steps:
  alt:
    kind: altitude
    solver: altitude(lat, dec, 0h)             # The true value. It must agree with the working.
    why: At noon the Sun is $abs(lat - dec)$ from the zenith.
    working: alt = 90° - abs(lat - dec)
ask:
  alt: {prompt: Find the Sun's altitude at noon., marks: 2, tolerance: 0.1°}
mistakes:
  - change: {dec: -dec}
    say: The declination has the wrong sign.
hints:
  - Draw the meridian, and mark the zenith and the equator on it.
formulas: culmination
figure: meridian
