format: 2
id: sketch-daily-paths
number: 380
title: The Sun's paths through the year
topic: sketches
level: 1
given:
  lat: {kind: latitude, range: [-78°, 78°], round: 1°}
  obliquity: {kind: obliquity, label: obliquity of the ecliptic, default: 23.4°}
spread:
  - [lat > 0, lat < 0]
  - [abs(lat) < 16°, 32° < abs(lat) < 46°, 45° < abs(lat) < 59°, abs(lat) > 72°]
require: [abs(lat) > 7°]
statement:
  - >
    An observer at latitude {{ lat }} follows the Sun for a whole day at each solstice and at an equinox. Take the Sun as
    a point, and ignore refraction.
  - >
    You are to site solar panels at latitude {{ lat }}, and want to see where the Sun goes at the solstices and the equinoxes.
    Ignore refraction and the size of the Sun.
steps:
  equinox_noon: {kind: altitude, solver: "altitude(lat, 0°, 0h)", working: equinox_noon = 90° - abs(lat)}
  june_noon: {kind: altitude, symbol: h_J, solver: "altitude(lat, obliquity, 0h)", working: june_noon = 90° - abs(lat - obliquity)}
  december_noon: {kind: altitude, symbol: h_D, solver: "altitude(lat, -obliquity, 0h)", working: december_noon = 90° - abs(lat + obliquity)}
ask:
  drawing:
    prompt: >
      Sketch the celestial sphere with the horizon and its four cardinal points, the zenith, the visible pole and the
      Sun's three daily paths. Name each path, and show which way the Sun moves.
    marks: 5
    sketch:
      - say: >
          The {{ 'north' if lat > 0 else 'south' }} celestial pole is about {{ abs(lat) | angle 1° }} above the
          {{ 'north' if lat > 0 else 'south' }} point, and the three paths are parallel circles, square to its axis.
      - say: >
          At the equinoxes the Sun rises due east and sets due west. At noon it is about {{ equinox_noon | angle 1° }} above the
          {{ 'south' if lat > 0 else 'north' }} point.
      - say: >
          In June it {{ 'rises north of east and sets north of west' if abs(lat) < 90° - obliquity else 'never sets' if lat > 0 else 'never rises' }}.
          At noon it is about {{ abs(june_noon) | angle 1° }} {{ 'above' if june_noon > 0 else 'below' }} the
          {{ 'south' if lat > obliquity else 'north' }} point.
      - say: >
          In December it {{ 'rises south of east and sets south of west' if abs(lat) < 90° - obliquity else 'never sets' if lat < 0 else 'never rises' }}.
          At noon it is about {{ abs(december_noon) | angle 1° }} {{ 'above' if december_noon > 0 else 'below' }} the
          {{ 'south' if lat > -obliquity else 'north' }} point.
      - say: N, E, S and W run clockwise as seen from above, and the arrows lead from the east through noon to the west.
hints:
  - Draw the polar axis first. Each daily path is a circle square to it.
  - At an equinox the path is the equator. At the solstices it lies $obliquity$ to the north and to the south.
figure: daily_paths
