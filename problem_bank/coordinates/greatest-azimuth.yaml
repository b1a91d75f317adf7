format: 2
id: greatest-azimuth
number: 133
title: The star that turns back
topic: coordinates
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  share: {kind: number, range: [0, 1], round: 0.001, hidden: true}
  other_site: {kind: angle, from: "12° + share*(min(abs(dec) - 6°, 55°) - 12°)", round: 1′, hidden: true}
  swing:
    kind: arc
    symbol: w
    label: whole swing in azimuth at the other site
    from: "2*arcsin(cos(dec)/cos(other_site))"
    round: 0.1°
    optional: true
spread:
  - [lat > 0, lat < 0]
require:
  - lat*dec > 0
  - abs(lat) > 10°
  - 25° < abs(dec) < 78°
  - abs(dec) - abs(lat) > 4°
  - abs(other_site - abs(lat)) > 3°
  - star_seen_at(lat, night, star.ra + hour_angle, star.ra, dec)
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
  at_pole:
    kind: arc
    symbol: t
    label: angle at the pole, in the triangle that is right-angled at the star
    why: >
      In this right-angled triangle, the cosine of the angle at the pole is the tangent of the side from
      pole to star, over that of the hypotenuse from pole to zenith.
    working: cos(at_pole) = tan(lat)/tan(dec)
    cases:
      - {when: alt == 'never', result: never, why: ""}
  hour_angle:
    kind: hour_angle
    label: hour angle of the vertical climb
    solver: eastern_elongation(lat, dec).hour_angle
    why: A star climbs only east of the meridian. As far to the west, it sinks vertically.
    working: hour_angle = 24h - at_pole
    also: sin(hour_angle) = -cos(alt)/cos(lat)
    cases:
      - {when: alt == 'never', result: never, why: ""}
  half:
    kind: arc
    symbol: a
    label: angle at the other site's zenith when the azimuth turns back
    why: The swing is symmetric about the meridian, so half of it lies between the pole and each turning point.
    working: half = swing/2
  other_lat:
    kind: latitude
    symbol: φ_2
    label: latitude of the other site
    solver: sign(dec)*arccos(cos(dec)/sin(swing/2)) if sin(swing/2) >= cos(dec) else 'no solution'
    why: >
      At a turning point the star moves vertically, so the right angle is at the star again. The sine rule
      gives $sin(half) = cos(dec)/cos(other_lat)$.
    working: cos(other_lat) = cos(dec)/sin(half)
    keep: other_lat*dec >= 0
    because: From the other hemisphere the star's turning points are below the horizon.
ask:
  alt: {prompt: "At what altitude does the star climb vertically at latitude {{ lat }}?", marks: 3, tolerance: 0.05°}
  az: {prompt: Find its azimuth then., marks: 2, tolerance: 0.1°, precision: 0.01°}
  hour_angle: {prompt: Find its hour angle then., marks: 2, tolerance: 30s}
  other_lat: {prompt: "Find the latitude of the site where the swing is {{ swing }}.", marks: 3, tolerance: 0.1°, precision: 0.01°}
goals:
  hour_angle: "At what hour angle does the star climb vertically for the first observer?"
  other_lat: "Find the latitude of the second observer."
scheme: {at_pole: 4, hour_angle: 1, half: 1, other_lat: 4}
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
  - change: {at_pole: 90°, alt: "arcsin(sin(lat)*sin(dec))", az: "azimuth(lat, dec, 18h)"}
    say: The right angle is at the star, not at the pole. The turn does not come 6h from the meridian.
  - change: {hour_angle: at_pole}
    say: At that hour angle the star is in the west, and sinks vertically.
  - change: {swing: 2*swing}
    say: The swing covers both sides of the meridian, so halve it.
  - change: {at_pole: arccos((90° - abs(dec))/(90° - abs(lat)))}
    say: You treated the triangle as flat. On the sphere, the cosine of the angle is a ratio of the sides' tangents.
  - change: {other_lat: "sign(dec)*arccos((90° - abs(dec))/(swing/2))"}
    say: You used the angles in place of their sines. That holds only for a star very near the pole.
hints:
  - When the star moves vertically, its vertical circle touches its daily path.
  - The triangle pole, zenith, star then has a right angle. Decide at which corner.
  - Where the azimuth turns back, the star is moving vertically too.
formulas: [cosine-rule, sine-rule, horizontal]
figure: elongation
