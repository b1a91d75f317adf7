format: 2
id: eot-for-date
number: 160
title: Two reasons why a sundial is wrong
topic: equation-of-time
level: 3
given:
  date: {kind: day_of_year, range: [1 January, 31 December]}
  noon_ut: {kind: clock_time, symbol: UT, label: Greenwich time of true noon, range: ["02:00", "22:00"], round: 1s, optional: true}
  eccentricity: {symbol: e, label: eccentricity of the Earth's orbit, default: 0.0167}
  perihelion: {kind: day_of_year, symbol: date_p, label: date of perihelion, default: 3 January}
  perigee: {kind: ecliptic_longitude, symbol: λ_p, label: the Sun's longitude at perihelion, default: 283.2°}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(eccentricity_part) > 1.5min, abs(obliquity_part) > 1.5min, abs(eot) > 1.5min, abs(lon) > 3°]
statement:
  - >
    On {{ date }} a traveller with a watch on UT, but no almanac, sees the Sun cross the meridian at {{ noon_ut }}.
    The Earth's orbit has the eccentricity $eccentricity$ = {{ eccentricity }} and the period {{ year }}. At
    perihelion, on {{ perihelion }}, the Sun's longitude is {{ perigee }}. At any time its true longitude exceeds
    its uniformly growing mean longitude by $2*eccentricity*sin(anomaly)$ radians, where $anomaly$ is the mean
    anomaly. The obliquity is {{ obliquity }}. Take the time since perihelion as the whole number of days between
    the dates, and make no other approximation to the Sun's motion.
  - >
    A sundial of unknown place shows noon at {{ noon_ut }} UT on {{ date }}. Its error against mean time has two
    causes. The Sun's true longitude exceeds its uniformly growing mean longitude by $2*eccentricity*sin(anomaly)$
    radians, where $eccentricity$ = {{ eccentricity }} and $anomaly$ grows by 360° in {{ year }} from perihelion, on
    {{ perihelion }}, when the longitude is {{ perigee }}. And the ecliptic is tilted by {{ obliquity }}. Take the
    time since perihelion as the whole number of days between the dates, and make no other approximation to the
    Sun's motion.
unguided_statement:
  - >
    On {{ date }} a traveller with a watch on UT, but no almanac, sees the Sun cross the meridian at {{ noon_ut }}.
    The Sun's longitude is {{ perigee }} at perihelion, on {{ perihelion }}. At any time its true longitude exceeds
    its uniformly growing mean longitude by $2*eccentricity*sin(anomaly)$ radians, where $eccentricity$ =
    {{ eccentricity }} and $anomaly$ grows by 360° in {{ year }} from 0° at perihelion. The obliquity is
    {{ obliquity }}. Take the time since perihelion as the whole number of days between the dates, and make no other
    approximation to the Sun's motion.
  - >
    A photograph of a sundial that shows exactly noon was taken on {{ date }} at {{ noon_ut }} UT. The obliquity is
    {{ obliquity }}. At perihelion, on {{ perihelion }}, the Sun's longitude is {{ perigee }}. At any time its true
    longitude exceeds its uniformly growing mean longitude by $2*eccentricity*sin(anomaly)$ radians, where
    $eccentricity$ = {{ eccentricity }} and $anomaly$ grows by 360° in {{ year }} from 0° at perihelion. Take the
    time since perihelion as the whole number of days between the dates, and make no other approximation to the
    Sun's motion.
steps:
  anomaly: {use: mean-anomaly}
  eccentricity_part:
    kind: equation_of_time
    symbol: E_e
    label: part from the eccentricity
    why: A Sun that is ahead in longitude lies further east, and comes to the meridian late. So this part is minus the lead.
    working: eccentricity_part = -2*eccentricity*sin(anomaly)*(180°/pi)
  ecl_lon:
    kind: ecliptic_longitude
    label: longitude of the Sun
    solver: eccentric_orbit_sun(anomaly, eccentricity, perigee, obliquity).lon
    why: The true longitude is the mean one, $perigee + anomaly$, plus that lead.
    working: ecl_lon = perigee + anomaly - eccentricity_part
  ra: {use: sun-right-ascension}
  obliquity_part:
    kind: equation_of_time
    symbol: E_ε
    label: part from the obliquity
    why: The rest arises because the Sun moves along the ecliptic, while time is measured along the equator.
    working: obliquity_part = ecl_lon - ra
  eot:
    kind: equation_of_time
    solver: eccentric_orbit_sun(anomaly, eccentricity, perigee, obliquity).eot
    why: Together they are the mean Sun's right ascension less the true Sun's.
    working: eot = eccentricity_part + obliquity_part
  lon:
    kind: longitude
    symbol: λ_site
    label: longitude of the place
    why: True noon is at $12h - eot$ local mean time, which is ahead of UT by the east longitude.
    working: lon = 12h - eot - noon_ut
ask:
  eccentricity_part: {prompt: Find the part of the equation of time that comes from the eccentricity., marks: 3, tolerance: 10s}
  obliquity_part: {prompt: "Find the part that comes from the obliquity, for the Sun's true longitude.", marks: 4, tolerance: 10s}
  eot: {prompt: Find the equation of time., marks: 1, tolerance: 15s}
  lon: {prompt: Find the longitude of the place., marks: 2, tolerance: 0.05°, precision: 0.01°}
goals: [lon]
scheme: {anomaly: 1, eccentricity_part: 1.5, ecl_lon: 1, ra: 2, obliquity_part: 1, eot: 1.5, lon: 2}
mistakes:
  - change: {eot: obliquity_part - eccentricity_part}
    say: Each part already has its sign, so add them.
  - change: {lon: 12h + eot - noon_ut}
    say: The equation of time is apparent minus mean, so true noon is at $12h - eot$ mean time.
  - change: {eccentricity_part: 0min, obliquity_part: 0min}
    say: You left out the equation of time. True noon is not at 12:00 mean time.
  - change: {eccentricity_part: 0min}
    say: You let the Sun move evenly along the ecliptic. The eccentricity shifts noon too.
  - change: {ra: ecl_lon}
    say: The Sun's right ascension is not its longitude. The obliquity shifts noon too.
  - change: {ecl_lon: perigee + anomaly}
    say: You found the obliquity's part at the mean longitude. The true Sun is not there.
hints:
  - The equation of time is the mean Sun's right ascension less the true Sun's. Put the true longitude between them.
  - Mean longitude less true longitude is one part. True longitude less right ascension is the other.
  - At true noon, what is the local mean time?
formulas: [sun, solar-time]
figure: {draw: analemma, parts: 1}
