format: 2
id: sky-true-or-false
number: 381
title: True or false, for one star
topic: coordinates
level: 2
given:
  site: {pick: cities}
  star: {pick: stars}
  date: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  ra: {kind: right_ascension, from: star.ra, round: 1m}
  dec: {kind: declination, from: star.dec, round: 1′}
  sun_ra: {kind: right_ascension, symbol: α_Sun, label: right ascension of the Sun, from: sun(date + 0.5).ra, round: 1m}
  sun_dec: {kind: declination, symbol: δ_Sun, label: declination of the Sun, from: sun(date + 0.5).dec, round: 1′}
  bar: {kind: altitude, symbol: h_1, label: altitude to compare with, range: [25°, 70°], round: 5°}
spread:
  - [lat > 0, lat < 0]
require:
  - 10° < abs(lat) < 64° and abs(dec) > 3° and abs(sun_dec) > 3°
  - highest > 5° and abs(lowest) > 2° and abs(highest - bar) > 2° and abs(dec - lat) > 2°
  - abs(midnight_alt) > 4° and abs(highest - noon_alt) > 2° and abs(sun_dec - lat) > 2°
  - abs(sin(midnight_angle)) > 0.15 and abs(abs(dec) - abs(lat)) > 2°
statement:
  - >
    On {{ date }} the Sun has the right ascension {{ sun_ra }} and the declination {{ sun_dec }}.
    A club in {{ site.name }} (latitude {{ lat }}) is quizzed on {{ star.name }}, at right ascension
    {{ ra }} and declination {{ dec }}. Ignore refraction.
  - >
    You are in {{ site.name }} (latitude {{ lat }}) on {{ date }}.
    The Sun is at right ascension {{ sun_ra }} and declination {{ sun_dec }}, and
    {{ star.name }} at {{ ra }} and {{ dec }}. Ignore refraction.
steps:
  highest: {kind: altitude, symbol: h_U, label: highest altitude, solver: "altitude(lat, dec, 0h)", working: highest = 90° - abs(lat - dec)}
  lowest: {kind: altitude, symbol: h_L, label: lowest altitude, solver: "altitude(lat, dec, 12h)", working: lowest = abs(lat + dec) - 90°}
  noon_alt: {kind: altitude, symbol: h_Sun, label: noon altitude, solver: "altitude(lat, sun_dec, 0h)", working: noon_alt = 90° - abs(lat - sun_dec)}
  midnight_angle: {kind: hour_angle, label: hour angle at midnight, working: midnight_angle = sun_ra + 12h - ra}
  midnight_alt: {use: altitude, with: {hour_angle: midnight_angle}, mistakes: []}
ask:
  claims:
    prompt: Say whether each of these is true or false there, on that date.
    marks: 6
    show: 6
    true_or_false:
      - say: The star never sets.
        true_if: lowest > 0°
        why: Its lowest altitude is $abs(lat + dec) - 90°$ = {{ lowest }}.
      - say: The star climbs higher than {{ bar }}.
        true_if: highest > bar
        why: Its highest altitude is $90° - abs(lat - dec)$ = {{ highest }}.
      - say: The star is highest to the north of the zenith.
        true_if: dec > lat
        why: The zenith has the declination $lat$, and $dec$ is {{ 'more' if dec > lat else 'less' }} than that.
      - say: The star is above the horizon for more than half of each day.
        true_if: altitude(lat, dec, 6h) > 0°
        why: That needs $lat$ and $dec$ to have the same sign.
      - say: The star is above the horizon at true midnight.
        true_if: midnight_alt > 0°
        why: >
          Its hour angle is then $sun_ra + 12h - ra$ = {{ midnight_angle }}, and the cosine rule gives the
          altitude {{ midnight_alt }}.
      - say: At true midnight the star's altitude is increasing.
        true_if: altitude(lat, dec, midnight_angle + 1min) > midnight_alt
        why: A star climbs while its hour angle is over 12h, and it is then $sun_ra + 12h - ra$ = {{ midnight_angle }}.
      - say: The star climbs higher than the Sun does.
        true_if: highest > noon_alt
        why: Their highest altitudes, 90° less the gap between latitude and declination, are {{ highest }} and {{ noon_alt }}.
      - say: The Sun is up for less than 12 hours.
        true_if: day_length(lat, sun_dec) < 12h
        why: That needs $lat$ and $sun_dec$ to have opposite signs.
      - say: The Sun rises to the north of east.
        true_if: sun_dec > 0°
        why: In both hemispheres it does so when $sun_dec$ is positive.
      - say: At noon, shadows point south.
        true_if: sun_dec > lat
        why: That needs the Sun north of the zenith, with $sun_dec$ more than $lat$.
      - say: At some moment the star is due east and above the horizon.
        true_if: 0 < dec/lat < 1
        why: That needs $dec$ to lie between 0° and $lat$.
hints:
  - Draw the meridian, with the equator, the zenith and both culminations.
  - At true midnight the Sun's hour angle is 12h, which gives the sidereal time.
formulas: [horizontal, sidereal-time]
figure: meridian
