format: 1
id: geocentric-latitude
number: 19
title: Two latitudes of one place
topic: distance
level: 1
decimals: 4
given:
  site: {pick: cities}
  lat: {kind: latitude, label: geographic latitude, from: site.lat, round: 0.001°}
  equatorial: {kind: radius, symbol: a, label: equatorial radius, default: 6378.137 km}
  polar: {kind: radius, symbol: b, label: polar radius, default: 6356.752 km}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 10°]
statement:
  - >
    The Earth is a spheroid with the equatorial radius {{ equatorial }} and the polar radius
    {{ polar }}. At {{ site.name }} the vertical, which is at right angles to its surface, makes the
    angle {{ lat }} with the plane of the equator: the geographic latitude.
  - >
    A map gives {{ site.name }} the geographic latitude {{ lat }}. For a satellite's orbit you need
    the angle at the Earth's centre instead. The Earth's radius is {{ equatorial }} at the equator
    and {{ polar }} at the poles.
steps:
  geocentric_lat:
    kind: latitude
    symbol: φ′
    label: geocentric latitude
    round: 0.0001°
    solver: geocentric_latitude(lat, equatorial, polar)
    why: >
      A meridian is a circle squashed by $'b'/'a'$. Squashing multiplies the slope of a line from
      the centre by $'b'/'a'$, and that of the ground too. The vertical stays at right angles to the
      ground, so its slope is divided by $'b'/'a'$. The line and the vertical were one, and now have
      the slopes $tan(geocentric_lat)$ and $tan(lat)$.
    working: tan(geocentric_lat) = (polar/equatorial)^2*tan(lat)
  difference:
    kind: arcminutes
    symbol: v
    label: angle of the vertical
    why: Both latitudes are measured from the plane of the equator, so subtract.
    working: difference = abs(lat - geocentric_lat)
ask:
  geocentric_lat: {prompt: Find the geocentric latitude., marks: 2, tolerance: 0.003°, precision: 0.0001°}
  difference: {prompt: Find the angle between the vertical and the line from the Earth's centre., marks: 1, tolerance: 0.2′, precision: 0.01′}
mistakes:
  - change: {geocentric_lat: arctan(polar/equatorial*tan(lat))}
    say: The ratio of the radii must be squared.
  - change: {polar: equatorial, equatorial: polar}
    say: You turned the ratio of the radii over. The geocentric latitude is the one nearer the equator.
hints:
  - Draw a meridian as an ellipse. The vertical is at right angles to it, and misses the centre.
  - The ellipse is a squashed circle. What does squashing do to the slope of a radius, and to that of the ground?
formulas: spheroid
figure: spheroid
