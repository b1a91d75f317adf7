format: 2
id: precession-declination-range
number: 183
title: A star that has left the sky
topic: precession
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  lat: {kind: latitude, from: site.lat, round: 1′}
  obliquity: {kind: obliquity, default: 23.44°}
  period: {kind: period_years, label: period of precession, default: 26000 yr}
require:
  - abs(lat - dec) > 92°
  - star.motion < 300 and 10° < abs(ecl_lat) < 78°
  # A star that can never rise would earn most of the marks with no work, so only `solve` meets one.
  - (max_dec - limit_dec if lat > 0 else limit_dec - min_dec) > 3°
valid:
  - need: lat != 0 and 0° < obliquity < 90° and abs(equatorial_to_ecliptic(ra, dec, obliquity).lat) < 90°
    say: From the equator every star rises, and a pole of the ecliptic does not precess. Change lat or the star.
statement:
  - >
    A film set in the past, where {{ site.name }} (latitude {{ lat }}) now stands, is to show {{ star.name }} (right ascension
    {{ ra }}, declination {{ dec }}), though that star does not rise there now. Assume that the celestial pole
    circles the fixed pole of the ecliptic steadily once in {{ period }}, at a distance of {{ obliquity }}, so that
    the equinox moves west. Ignore proper motion and refraction.
  - >
    A planetarium in {{ site.name }} (latitude {{ lat }}) runs its sky backwards in time to look for {{ star.name }} (right ascension
    {{ ra }}, declination {{ dec }}), which today stays below the horizon there. Assume that the ecliptic is fixed,
    that the obliquity stays {{ obliquity }}, and that the equinox moves steadily west, once round in {{ period }}.
    Ignore proper motion and refraction.
steps:
  ecl_lat: {use: ecliptic-latitude}
  max_dec:
    kind: declination
    symbol: δ_max
    label: greatest declination
    solver: ecliptic_to_equatorial(90°, ecl_lat, obliquity).dec
    why: >
      Precession keeps the ecliptic latitude. The star is $90° - ecl_lat$ from the north pole of the ecliptic, and
      the north celestial pole passes on its near side and on its far side.
    working: max_dec = ecl_lat + obliquity
    cases:
      - when: ecl_lat + obliquity > 90°
        why: >
          Precession keeps the ecliptic latitude, and carries the celestial pole round the pole of the ecliptic. The
          star lies inside the north pole's circle, so $ecl_lat + obliquity$ runs past 90°.
        working: max_dec = 180° - (ecl_lat + obliquity)
  min_dec:
    kind: declination
    symbol: δ_min
    label: least declination
    solver: ecliptic_to_equatorial(270°, ecl_lat, obliquity).dec
    working: min_dec = ecl_lat - obliquity
    cases:
      - when: ecl_lat - obliquity < -90°
        why: The star lies inside the south pole's circle, so $ecl_lat - obliquity$ runs past −90°.
        working: min_dec = -180° - (ecl_lat - obliquity)
  limit_dec:
    kind: declination
    symbol: δ_0
    label: declination at which a star just reaches the horizon
    why: A star just reaches the horizon if it culminates 90° from the zenith, whose declination is $lat$.
    working: limit_dec = lat - 90°
    cases:
      - {when: lat < 0, working: limit_dec = lat + 90°}
  can_rise:
    kind: choice
    label: whether it can ever rise
    options: ["yes", "no"]
    cases:
      - when: max_dec > limit_dec if lat > 0 else min_dec < limit_dec
        result: "yes"
        why: The star's range of declination reaches the visible side of that limit.
      - {when: lat != 0, result: "no", why: The star's whole range of declination lies on the hidden side of that limit.}
  ecl_lon: {use: ecliptic-longitude}
  old_lon:
    kind: ecliptic_longitude
    symbol: λ_0
    label: ecliptic longitude when it last rose
    why: >
      The same triangle at another time has the same sides $obliquity$ and $90° - ecl_lat$. Put $90° - limit_dec$ for
      the third, and solve the cosine rule for the longitude.
    working: sin(old_lon) = (sin(limit_dec) - sin(ecl_lat)*cos(obliquity))/(cos(ecl_lat)*sin(obliquity))
    beyond: [never, never]
    keep: cos(old_lon)*lat <= 0
    because: >
      At one the star came into view, and at the other it left. It left while its declination was
      {{ 'falling' if lat > 0 else 'growing' }}, which needs a {{ 'negative' if lat > 0 else 'positive' }} cosine.
  growth: {kind: turn, symbol: Δλ, label: growth in longitude since then, why: Longitudes grow with time., working: growth = ecl_lon - old_lon}
  years:
    kind: years
    label: time since it last rose
    why: They grow steadily, by 360° in a period.
    working: years = period*growth/360°
    cases:
      - {when: abs(lat - dec) <= 90°, why: The star rises there today., working: years = 0}
ask:
  ecl_lat: {prompt: Find the star's ecliptic latitude., marks: 2, tolerance: 0.05°}
  max_dec: {prompt: Find the greatest declination that precession can give it., marks: 1, tolerance: 0.1°, precision: 0.01°}
  min_dec: {prompt: Find the least declination that it can have., marks: 1, tolerance: 0.1°, precision: 0.01°}
  can_rise: {prompt: Can it ever rise at that latitude?, marks: 1}
  years: {prompt: "How many years ago did it last rise there? Write “never” if it cannot.", marks: 5, special: never, tolerance: 30, precision: 10}
goals: {years: "How many years ago did the star last rise there? Write “never” if it cannot have done."}
scheme: {ecl_lat: 2, limit_dec: 1, ecl_lon: 2, old_lon: 3, growth: 1, years: 1}
mistakes:
  - branch: old_lon
    say: That is when the star came into view. It left the sky at the other longitude with this sine.
    marks: {years: 2}
  - change: {min_dec: dec - obliquity, max_dec: dec + obliquity}
    say: The declination swings about the ecliptic latitude, not about its present value.
  - change: {old_lon: 180° - arcsin((limit_dec - ecl_lat)/obliquity) if lat > 0 else arcsin((limit_dec - ecl_lat)/obliquity)}
    say: You took the declination as $ecl_lat + obliquity*sin(ecl_lon)$, as on a flat sky. Use the cosine rule.
  - change: {years: period*(limit_dec - dec)/(-360°*sin(obliquity)*cos(ra))}
    say: You held the yearly change of declination at today's value. It varies as the pole goes round.
  - change: {growth: old_lon - ecl_lon}
    say: That is how long it is until the star next leaves the sky. Longitudes were smaller in the past.
hints:
  - Precession changes a star's ecliptic longitude, and leaves its ecliptic latitude alone.
  - Find the declination at which a star just touches the horizon, and the longitudes at which this star has it.
  - Going back in time, the longitude falls. Which of the two does it reach first?
formulas: [ecliptic, culmination]
figure: {draw: ecliptic, turn: -growth, dec2: limit_dec}
