format: 2
id: sketch-the-sphere
number: 379
title: Draw the observer's sky
topic: sketches
level: 1
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1°}
  dec: {kind: declination, range: [-60°, 60°], round: 5°}
  hour_angle: {kind: hour_angle, range: [0h, 24h], round: 1h}
spread:
  - [lat > 0, lat < 0]
require: [20° < abs(lat) < 65°, abs(dec) > 12°, 15° < alt < 65°, abs(sin(hour_angle)) > 0.45]
statement:
  - In {{ site.name }} (latitude {{ lat }}), a star of declination {{ dec }} has the hour angle {{ hour_angle }}.
  - A star at declination {{ dec }} and hour angle {{ hour_angle }} is seen from {{ site.name }}, at latitude {{ lat }}.
steps:
  alt: {use: altitude, mistakes: []}
ask:
  drawing:
    prompt: Sketch the celestial sphere with the horizon, the zenith, a pole, the equator, the star and its daily path.
    marks: 5
    sketch:
      - say: The horizon has its north and south points marked, and the zenith is 90° from both.
      - say: >
          The north celestial pole is about {{ abs(lat) | angle 1° }} {{ 'above' if lat > 0 else 'below' }} the
          north point, or the south one as far {{ 'below' if lat > 0 else 'above' }} the south point.
      - say: The equator is square to the polar axis, and meets the horizon due east and due west.
      - say: The daily path is parallel to the equator, about {{ abs(dec) | angle 1° }} {{ 'north' if dec > 0 else 'south' }} of it.
      - say: >
          The star is on that path, {{ 'west' if sin(hour_angle) > 0 else 'east' }} of the meridian and
          above the horizon, at an altitude of roughly {{ alt | angle 5° }}.
hints:
  - Start with the meridian as a circle, and the horizon across it.
  - The pole's altitude is the latitude, and hour angle runs west from the meridian.
formulas: horizontal
figure: sky
