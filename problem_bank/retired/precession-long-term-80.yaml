format: 1
id: precession-long-term
number: 80
retired: true
title: The sky of another age
topic: precession
level: 3
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  years: {kind: years, range: [-12000, 12000], round: 100, label: time from now}
  obliquity: {kind: obliquity, default: 23.44°}
  period: {kind: period_years, label: period of precession, default: 26000 yr}
spread:
  - [years > 0, years < 0]
  - [dec > 0, dec < 0]
require: [abs(years) >= 2000, star.motion < 250, abs(ecl_lat) < 70°, 5° < abs(new_dec) < 75°]
statement:
  - >
    {{ star.name }} now has the right ascension {{ ra }} and the declination {{ dec }}. A
    planetarium is to show the sky as it {{ 'will be' if years > 0 else 'was' }}
    {{ abs(years) | integer }} years {{ 'from now' if years > 0 else 'ago' }}. Assume that the
    celestial pole circles the fixed pole of the ecliptic once in {{ period }}, at a steady rate and
    a constant distance of {{ obliquity }}, so that the equinox moves west. Ignore proper motion and refraction.
  - >
    A novel is set {{ abs(years) | integer }} years in the {{ 'future' if years > 0 else 'past' }},
    and its sailors steer by {{ star.name }}, which today is at right ascension {{ ra }} and
    declination {{ dec }}. Assume that the ecliptic stays fixed among the stars, that the obliquity
    stays {{ obliquity }}, and that the equinox moves steadily west, once round in {{ period }}. Ignore
    proper motion and refraction.
steps:
  ecl_lat: {use: ecliptic-latitude}
  ecl_lon: {use: ecliptic-longitude}
  new_lon:
    kind: ecliptic_longitude
    symbol: λ_new
    label: ecliptic longitude at that time
    why: >
      Precession slides the equinox west along the ecliptic. So every ecliptic longitude grows
      steadily with time, and every ecliptic latitude stays as it is.
    working: new_lon = ecl_lon + 360°*years/period
  new_dec:
    kind: declination
    symbol: δ_new
    label: declination at that time
    solver: precess_uniform(ra, dec, years, obliquity, period).dec
    why: Turn back to equatorial coordinates by the cosine rule, in the triangle with the pole of that time.
    working: sin(new_dec) = sin(ecl_lat)*cos(obliquity) + cos(ecl_lat)*sin(obliquity)*sin(new_lon)
    cases:
      - {when: abs(ecl_lat) == 90°, working: sin(new_dec) = sin(ecl_lat)*cos(obliquity)}
  new_ra:
    kind: right_ascension
    symbol: α_new
    label: right ascension at that time
    solver: precess_uniform(ra, dec, years, obliquity, period).ra
    why: The five-part rule gives the sine of the right ascension, and the sine rule its cosine.
    working:
      - sin(new_ra) = (cos(ecl_lat)*cos(obliquity)*sin(new_lon) - sin(ecl_lat)*sin(obliquity))/cos(new_dec)
      - cos(new_ra) = cos(ecl_lat)*cos(new_lon)/cos(new_dec)
    cases:
      - {when: abs(new_dec) == 90°, result: undefined, why: A celestial pole has no right ascension.}
      - {when: abs(ecl_lat) == 90°, why: A pole of the ecliptic does not move., working: new_ra = ra}
  limit_lat:
    kind: latitude
    label: latitude beyond which it never rises
    solver: visibility_limits(new_dec).never_rises_lat
    why: >
      The star just fails to rise where its upper culmination is on the horizon, 90° of latitude
      from where it passes overhead. Of $new_dec + 90°$ and $new_dec - 90°$, only one is a latitude.
    working: limit_lat = new_dec - 90°
    cases:
      - {when: new_dec < 0, working: limit_lat = new_dec + 90°}
ask:
  ecl_lat: {prompt: Find the star's present ecliptic latitude., marks: 1, tolerance: 0.05°}
  ecl_lon: {prompt: Find its present ecliptic longitude., marks: 2, tolerance: 0.1°, precision: 0.01°}
  new_dec: {prompt: Find its declination at that time., marks: 3, tolerance: 0.1°, precision: 0.01°}
  new_ra: {prompt: Find its right ascension at that time., marks: 3, tolerance: 40s}
  limit_lat:
    prompt: Beyond which latitude, north or south, does it never rise at that time?
    marks: 1
    tolerance: 0.1°
    precision: 0.01°
mistakes:
  - change: {years: -years}
    say: You precessed the wrong way. The equinox moves west, so longitudes grow with time.
  - change: {new_ra: ra + 360°*years/period}
    say: It is the ecliptic longitude that grows steadily, not the right ascension.
hints:
  - "Precession is simple in ecliptic coordinates: only the longitude changes."
  - Go to the ecliptic, add the change of longitude, and come back.
formulas: [ecliptic, culmination]
figure: {draw: ecliptic, turn: 360°*years/period, dec2: new_dec}
