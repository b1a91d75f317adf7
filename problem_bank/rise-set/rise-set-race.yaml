format: 2
id: rise-set-race
number: 353
title: A race along the horizon
topic: rise-set
level: 2
given:
  one: {pick: stars}
  two: {pick: stars}
  lat: {kind: latitude, from: "latitude_of_rising_and_setting(one.ra, one.dec, two.ra, two.dec)", round: 0.1°}
  dec1: {kind: declination, symbol: δ_1, label: first star's declination, from: one.dec, round: 0.1°}
  dec2: {kind: declination, symbol: δ_2, label: second star's declination, from: two.dec, round: 0.1°}
spread:
  - [lat > 0, lat < 0]
require:
  - 15° < abs(lat) < 62° and 5° < abs(dec1) and 5° < abs(dec2)
  - max(abs(dec1), abs(dec2)) < 85° - abs(lat) and abs(first_sets - second_rises) > 15min
valid:
  - need: max(abs(dec1), abs(dec2)) <= 90° - abs(lat) and max(abs(lat), abs(dec1), abs(dec2)) < 90°
    say: Both stars must rise and set, so neither declination may be further from 0° than 90° less the size of the latitude.
statement:
  - >
    At latitude {{ lat }}, a first star, {{ one.name }} (declination {{ dec1 }}), rises just as a second,
    {{ two.name }} ({{ dec2 }}), sets. Ignore refraction and daylight, and count in sidereal time.
  - >
    A planetarium shows the sky of latitude {{ lat }}, without refraction. Its sidereal stopwatch starts
    as a first star, {{ one.name }} (declination {{ dec1 }}), rises and a second, {{ two.name }}
    ({{ dec2 }}), sets.
steps:
  half1:
    kind: setting_hour_angle
    symbol: H_1
    label: first star's hour angle of setting
    solver: setting_hour_angle(lat, dec1)
    why: Put the altitude equal to 0° in the cosine rule for the triangle pole, zenith, star.
    working: cos(half1) = -tan(lat)*tan(dec1)
  first_sets:
    kind: duration
    symbol: t_1
    label: time until the first star sets
    solver: day_length(lat, dec1)
    why: The first star has its whole arc above the horizon to run, from $-half1$ to $half1$.
    working: first_sets = 2*half1
  half2:
    kind: setting_hour_angle
    symbol: H_2
    label: second star's hour angle of setting
    solver: setting_hour_angle(lat, dec2)
    working: cos(half2) = -tan(lat)*tan(dec2)
  second_rises:
    kind: duration
    symbol: t_2
    label: time until the second star rises
    solver: day_length(lat, -dec2)
    why: The second has its arc below the horizon to run. That is as long as the arc above it of a star at $-dec2$.
    working: second_rises = 24h - 2*half2
    check: so this is the shorter time just when $dec1 + dec2$ has the sign of the latitude.
  winner:
    kind: choice
    label: sooner event
    options: [first sets, second rises, tie]
    solver: "'tie' if lat == 0° or dec1 == -dec2 else 'second rises' if sign(lat)*(dec1 + dec2) > 0° else 'first sets'"
    cases:
      - {when: first_sets == second_rises, result: tie, why: The two times are equal.}
      - {when: first_sets < second_rises, result: first sets, why: "$first_sets$ is the shorter time."}
      - {when: first_sets > second_rises, result: second rises, why: "$second_rises$ is the shorter time."}
ask:
  first_sets: {prompt: How long is it until the first star sets?, marks: 2, tolerance: 2m}
  second_rises: {prompt: How long is it until the second rises?, marks: 2, tolerance: 2m}
  winner: {prompt: Which happens sooner?, marks: 1}
mistakes:
  - change: {second_rises: 2*half2}
    say: That is the second star's time above the horizon. It has just set, so it must run the rest of its circle.
  - change: {first_sets: half1, second_rises: 12h - half2}
    say: That takes each star only as far as the meridian, which is half way.
  - change: {lat: -lat}
    say: A sign is lost. A star is up for over 12h when its declination has the sign of the latitude.
hints:
  - One star must run the part of its daily circle above the horizon, and the other the part below.
  - Find each star's hour angle of setting.
formulas: rising
figure: {draw: day_and_night_arcs, first: half1, second: half2}
forms:
  - drop: [lat, half1, first_sets, half2, second_rises, winner]
    given:
      true_lat: {kind: latitude, from: "latitude_of_rising_and_setting(one.ra, one.dec, two.ra, two.dec)", round: 0.01°, hidden: true}
      first_sets: {kind: duration, symbol: t_1, label: time until the first star sets, from: "day_length(true_lat, dec1)", round: 1m}
    spread:
      - [true_lat > 0, true_lat < 0]
    require:
      - 15° < abs(true_lat) < 62° and 15° < abs(dec1) and 5° < abs(dec2)
      - max(abs(dec1), abs(dec2)) < 85° - abs(true_lat) and abs(first_sets - second_rises) > 15min
    valid:
      - need: 0° < abs(dec1) < 90° and abs(dec2) < 90°
        say: A star on the equator is up for 12h everywhere, and one at a pole never rises or sets. Check dec1 and dec2.
    statement:
      - >
        A traveller sees {{ one.name }} (declination {{ dec1 }}) rise just as {{ two.name }} ({{ dec2 }})
        sets. {{ one.name }} then stays up for {{ first_sets }}. Ignore refraction and daylight, and
        count in sidereal time.
      - >
        In a planetarium, which has no refraction, {{ two.name }} (declination {{ dec2 }}) sets just as
        {{ one.name }} ({{ dec1 }}) rises. {{ one.name }} sets {{ first_sets }} later. Count in sidereal time.
    steps:
      half1:
        kind: setting_hour_angle
        symbol: H_1
        label: rising star's hour angle of setting
        why: A star is on the meridian half way between rising and setting.
        working: half1 = first_sets/2
      lat:
        kind: latitude
        solver: latitude_from_day_length(first_sets, dec1)
        why: On the horizon the cosine rule gives $cos(half1) = -tan(lat)*tan(dec1)$.
        working: tan(lat) = -cos(half1)/tan(dec1)
      half2:
        kind: setting_hour_angle
        symbol: H_2
        label: other star's hour angle of setting
        solver: setting_hour_angle(lat, dec2)
        working: cos(half2) = -tan(lat)*tan(dec2)
        beyond: [never sets, never rises]
      second_rises:
        kind: duration
        symbol: t_2
        label: time until the other star rises
        solver: 2*setting_hour_angle(lat, -dec2) if abs(dec2) + abs(lat) <= 90° else half2
        why: The star that has set has its arc below the horizon to run.
        working: second_rises = 24h - 2*half2
    ask:
      lat: {prompt: Find the latitude., marks: 2, tolerance: 0.2°, precision: 0.01°}
      second_rises: {prompt: How long after it set does the other star rise?, marks: 3, tolerance: 2m}
    mistakes:
      - change: {second_rises: 2*half2}
        say: That is the star's time above the horizon. It has just set, so it must run the rest of its circle.
      - change: {lat: -lat}
        say: A sign is lost. A star is up for over 12h when its declination has the sign of the latitude.
