format: 1
id: greatest-azimuth
number: 33
retired: true
title: The star that turns back
topic: coordinates
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
  other_site: {kind: angle, range: [10°, 60°], round: 1′, hidden: true}
  swing:
    kind: arc
    symbol: w
    label: whole swing in azimuth at the other site
    from: "2*arcsin(cos(dec)/cos(other_site))"
    round: 0.1°
    optional: true
spread:
  - [lat > 0, lat < 0]
  - [az != 'never', az != 'never', az != 'never', az != 'never', az == 'never']
require:
  - lat*dec > 0
  - abs(lat) > 10°
  - 25° < abs(dec) < 78°
  - abs(abs(dec) - abs(lat)) > 4°
  - other_site < abs(dec) - 6° and abs(other_site - abs(lat)) > 3°
valid:
  - need: 0° < abs(dec) < 90°
    say: A star on the celestial equator or at a pole never turns back. Give another dec.
statement:
  - >
    A surveyor in {{ site.name }} (latitude {{ lat }}) wants to sight {{ star.name }} (declination
    {{ dec }}) at a moment when it climbs straight up the vertical wire of a theodolite, so that an
    error in the time does not matter. A second surveyor, far away, has followed the same star through
    a year of nights, and found that its azimuth swings to and fro through {{ swing }} in all.
    Ignore refraction.
  - >
    Some stars do not go right round the compass: their azimuth grows, stands still while they climb
    vertically, and turns back. From one observatory, {{ star.name }} (declination {{ dec }}) is found
    to swing through a range of azimuth {{ swing }} wide. You hope to see it climb vertically from
    {{ site.name }}, at latitude {{ lat }}. Ignore refraction.
steps:
  alt:
    kind: altitude
    label: altitude of the vertical climb
    solver: eastern_elongation(lat, dec).alt
    why: >
      A star moves at right angles to its hour circle. So when it moves vertically, the triangle of the
      {{ 'north' if dec > 0 else 'south' }} pole, the zenith and the star has a right angle at the star. The cosine rule for the side
      opposite that angle then reads $sin(lat) = sin(dec)*sin(alt)$.
    working: sin(alt) = sin(lat)/sin(dec)
    cases:
      - when: lat*dec < 0 or abs(dec) <= abs(lat)
        result: never
        why: >
          Moving vertically needs a right angle at the star, and so $sin(alt) = sin(lat)/sin(dec)$. No
          altitude in the sky, short of the zenith, fits: the star does not culminate between the zenith
          and the visible pole, and its azimuth never turns back.
  az:
    kind: azimuth
    label: azimuth of the vertical climb
    solver: eastern_elongation(lat, dec).az
    why: >
      The sine rule, with the right angle at the star, gives the angle at the zenith. It is counted
      from due {{ 'north' if dec > 0 else 'south' }}, and its sine gives that of the azimuth.
    working: sin(az) = cos(dec)/cos(lat)
    keep: cos(az)*dec > 0
    because: >
      The star keeps to the side of its own pole, so it stands
      {{ 'north' if dec > 0 else 'south' }} of due east.
    cases:
      - {when: alt == 'never', result: never, why: ""}
  hour_angle:
    kind: hour_angle
    label: hour angle of the vertical climb
    solver: eastern_elongation(lat, dec).hour_angle
    why: >
      In this right-angled triangle, the cosine of the angle at the pole is the tangent of the side from
      pole to star, over that of the hypotenuse from pole to zenith.
    working: cos(hour_angle) = tan(lat)/tan(dec)
    also: sin(hour_angle) = -cos(alt)/cos(lat)
    keep: hour_angle > 12h
    because: A star climbs only east of the meridian. At the other hour angle it sinks vertically, in the west.
    cases:
      - {when: alt == 'never', result: never, why: ""}
  other_lat:
    kind: latitude
    symbol: φ_2
    label: latitude of the other site
    solver: sign(dec)*arccos(cos(dec)/sin(swing/2)) if sin(swing/2) >= cos(dec) else 'no solution'
    why: >
      At the other site the azimuth turns back where the star moves vertically, with the right angle at the
      star. The swing is symmetric about the meridian, so half of it is the angle at the zenith, and the
      sine rule gives $sin(swing/2) = cos(dec)/cos(other_lat)$.
    working: cos(other_lat) = cos(dec)/sin(swing/2)
    keep: other_lat*dec >= 0
    because: From the other hemisphere the star's turning points are below the horizon.
ask:
  alt: {prompt: "At what altitude does the star climb vertically at latitude {{ lat }}? Write “never” here, and in (b) and (c), if it does not.", marks: 3, special: never, tolerance: 0.05°}
  az: {prompt: Find its azimuth then., marks: 2, special: never, tolerance: 0.1°, precision: 0.01°}
  hour_angle: {prompt: Find its hour angle then., marks: 2, special: never, tolerance: 30s}
  other_lat: {prompt: "Find the latitude of the site where the swing is {{ swing }}.", marks: 3, tolerance: 0.1°, precision: 0.01°}
goals:
  hour_angle: "At what hour angle does the star climb vertically at latitude {{ lat }}? Write “never” if it does not."
  other_lat: "Find the latitude of the second observer."
scheme: {hour_angle: 5, other_lat: 5}
unguided_statement:
  - >
    A surveyor in {{ site.name }} (latitude {{ lat }}) wants to sight {{ star.name }} (declination {{ dec }}) at a
    moment when it climbs straight up the vertical wire of a theodolite. A second observer, far away, has followed
    the same star through a year of nights, and found that all its azimuths fill a range just {{ swing }} wide.
    Ignore refraction.
  - >
    Two observers compare how {{ star.name }} (declination {{ dec }}) moves in their skies. The first, in
    {{ site.name }} (latitude {{ lat }}), sees it climb vertically for a moment. The second, far away, follows it
    whenever it is up, and her telescope has to turn through a range of azimuth just {{ swing }} wide. Ignore
    refraction.
mistakes:
  - change: {other_lat: -other_lat}
    say: From that latitude the star's turning points are below the horizon. The site is in the star's own hemisphere.
  - change: {hour_angle: 18h, alt: "arcsin(sin(lat)*sin(dec))", az: "azimuth(lat, dec, 18h)"}
    say: The right angle is at the star, not at the pole. The turn does not come 6h from the meridian.
  - change: {swing: 2*swing}
    say: The swing covers both sides of the meridian, so halve it.
hints:
  - When the star moves vertically, its vertical circle touches its daily path.
  - The triangle pole, zenith, star then has a right angle. Decide at which corner.
  - Where the azimuth turns back, the star is moving vertically too.
formulas: [cosine-rule, sine-rule, horizontal]
figure: elongation
