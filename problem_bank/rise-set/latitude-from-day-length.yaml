format: 1
id: latitude-from-day-length
number: 46
title: Latitude from a day's length
topic: rise-set
level: 2
given:
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  true_lat: {kind: latitude, range: [-64°, 64°], round: 1′, hidden: true}
  dec: {kind: declination, label: declination of the Sun, from: sun(date + 0.5).dec, round: 1′}
  length: {kind: day_length, from: "day_length(true_lat, dec)", round: 1m}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [abs(dec) > 12°, abs(lat) > 12°]
valid:
  - need: 0h < length < 24h and 0° < abs(dec) < 90°
    say: At an equinox, or in polar day or night, the length of the day does not fix a latitude. Check length and dec.
statement:
  - >
    A tag on a migrating seabird records only light. On {{ date }}, when the Sun's declination is
    {{ dec }} all day, it finds the Sun up for {{ length }}. Treat the Sun as a point, and ignore refraction.
  - >
    The log of a drifting buoy says that on {{ date }} there were {{ length }} from sunrise to sunset.
    The Sun's declination was {{ dec }} all day. Treat the Sun as a point, and ignore refraction.
steps:
  hour_angle:
    kind: setting_hour_angle
    label: hour angle of sunset
    why: The Sun sets half the day's length after true noon, and its hour angle grows by 15° an hour.
    working: hour_angle = length/2
  lat:
    kind: latitude
    solver: latitude_from_day_length(length, dec)
    why: >
      At the altitude 0°, the cosine rule for the triangle pole, zenith, Sun becomes
      $cos(hour_angle) = -tan(lat)*tan(dec)$. Solve it for the latitude.
    working: tan(lat) = -cos(hour_angle)/tan(dec)
    check: the day is longer than 12h only in the hemisphere that the Sun is over.
ask:
  lat: {prompt: Find the latitude., marks: 4, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {lat: -lat}
    say: The day is longer than 12h in the hemisphere that the Sun is over, and shorter in the other.
  - change: {lat: "arctan(-cos(length)/tan(dec))"}
    say: The hour angle of sunset is half the length of the day.
hints:
  - The length of the day gives the Sun's hour angle at sunset.
  - Use the formula for that hour angle backwards, and check the hemisphere against the season.
formulas: rising
figure: {draw: sky, body: "'Sun'"}
