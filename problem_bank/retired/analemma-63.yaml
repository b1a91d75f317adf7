format: 1
id: analemma
number: 63
retired: true
title: Two Suns on one photograph
topic: equation-of-time
level: 3
given:
  date1: {kind: day_of_year, label: first date, symbol: date_1, range: [1 January, 31 December]}
  date2: {kind: day_of_year, label: second date, symbol: date_2, range: [1 January, 31 December]}
  apart: {kind: length, symbol: s, label: distance between the images, range: [0.1, 0.3], round: 0.001, optional: true}
  eccentricity: {symbol: e, label: eccentricity of the Earth's orbit, default: 0.0167}
  perihelion: {kind: day_of_year, symbol: date_p, label: date of perihelion, default: 3 January}
  perigee: {kind: ecliptic_longitude, symbol: λ_p, label: the Sun's longitude at perihelion, default: 283.2°}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
require: [date2 - date1 > 25, 5° < separation < 30°, abs(eot2 - eot1) > 8min, abs(eot1) > 1min, abs(eot2) > 1min]
valid:
  - need: date1 != date2
    say: The two dates are the same, and so are the two Suns. Change one.
statement:
  - >
    A fixed camera obscura is opened at the same mean solar time on {{ date1 }} and on {{ date2 }} of one year. Its
    flat board squarely faces the point midway between the two Suns, and the centres of their images are {{ apart }}
    apart. The Sun's longitude is {{ perigee }} at perihelion, on {{ perihelion }}. At any time its true longitude
    exceeds its uniformly growing mean longitude by $2*eccentricity*sin(anomaly1)$ radians, where $eccentricity$ =
    {{ eccentricity }} and $anomaly1$ grows by 360° in {{ year }} from 0° at perihelion. The obliquity is
    {{ obliquity }}. Take each time since perihelion as the whole number of days between the dates, ignore
    refraction, and make no other approximation to the Sun's motion.
  - >
    Sunlight through a small hole in a roof falls on a fixed board. The spot's centre is marked at the same zone
    time on {{ date1 }} and on {{ date2 }} of one year, and the marks are {{ apart }} apart. The board is at right
    angles to the line midway between the two rays. The Sun's longitude is {{ perigee }} at perihelion, on
    {{ perihelion }}. At any time its true longitude exceeds its uniformly growing mean longitude by
    $2*eccentricity*sin(anomaly1)$ radians, where $eccentricity$ = {{ eccentricity }} and $anomaly1$ grows by 360°
    in {{ year }} from 0° at perihelion. The obliquity is {{ obliquity }}. Take each time since perihelion as the
    whole number of days between the dates, ignore refraction, and make no other approximation to the Sun's motion.
steps:
  anomaly1: {use: mean-anomaly, label: first mean anomaly, with: {date: date1}, symbol: M}
  lon1: {use: true-sun-longitude, label: first longitude of the Sun, with: {anomaly: anomaly1}, symbol: λ_1}
  dec1: {use: sun-declination, with: {ecl_lon: lon1}, symbol: δ_1, label: first declination}
  ra1: {use: sun-right-ascension, label: first right ascension, with: {ecl_lon: lon1}, symbol: α_1}
  eot1:
    kind: equation_of_time
    symbol: E_1
    label: first equation of time
    solver: eccentric_orbit_sun(anomaly1, eccentricity, perigee, obliquity).eot
    why: The equation of time is the mean Sun's right ascension, $perigee + anomaly1$, less the true Sun's.
    working: eot1 = perigee + anomaly1 - ra1
  anomaly2: {use: mean-anomaly, label: second mean anomaly, with: {date: date2}, symbol: M′, why: Do the same for the second date.}
  lon2: {use: true-sun-longitude, label: second longitude of the Sun, with: {anomaly: anomaly2}, symbol: λ_2, why: ""}
  dec2: {use: sun-declination, with: {ecl_lon: lon2}, symbol: δ_2, label: second declination, why: ""}
  ra2: {use: sun-right-ascension, label: second right ascension, with: {ecl_lon: lon2}, symbol: α_2, why: ""}
  eot2:
    kind: equation_of_time
    symbol: E_2
    label: second equation of time
    solver: eccentric_orbit_sun(anomaly2, eccentricity, perigee, obliquity).eot
    working: eot2 = perigee + anomaly2 - ra2
  separation:
    kind: arc
    label: angle between the Suns
    solver: course(dec1, eot1, dec2, eot2).arc
    why: >
      At one mean time the mean Sun has one hour angle. So, for an instrument fixed to the ground, the two
      true Suns differ in hour angle by $eot2 - eot1$, and not by their right ascensions.
    working: cos(separation) = sin(dec1)*sin(dec2) + cos(dec1)*cos(dec2)*cos(eot2 - eot1)
  depth:
    kind: length
    symbol: f
    label: distance from the hole to the board
    round: 0.0001
    why: The two rays and the line between the images make an isosceles plane triangle, with $separation$ at the hole.
    working: depth = apart/(2*tan(separation/2))
ask:
  dec1: {prompt: Find the Sun's declination on the first date., marks: 2, tolerance: 0.05°}
  eot1: {prompt: Find the equation of time on the first date., marks: 2, tolerance: 10s}
  eot2: {prompt: Find it on the second date., marks: 1, tolerance: 10s}
  separation: {prompt: Find the angle between the two directions of the Sun., marks: 3, tolerance: 0.05°}
  depth: {prompt: How far is the hole from the board?, marks: 2, tolerance: 1.5%, precision: 0.001}
mistakes:
  - change: {separation: abs(wrap180(lon2 - lon1))}
    say: That is the Sun's motion among the stars. The instrument is fixed to the ground, so use hour angles.
  - change: {separation: abs(dec2 - dec1)}
    say: The two Suns differ in hour angle too, by the change in the equation of time.
hints:
  - An instrument that is fixed to the ground records hour angle and declination.
  - At a fixed mean time, the true Sun's hour angle changes only by the equation of time.
formulas: [sun, solar-time, great-circle]
figure: {draw: analemma, date: date1, date2: date2}
sketch: pinhole_sketch
