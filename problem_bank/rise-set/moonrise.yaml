format: 1
id: moonrise
number: 41
title: The Moon on the horizon
topic: rise-set
level: 2
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, label: declination of the Moon, range: [-27°, 27°], round: 1′}
  parallax: {kind: small_angle, symbol: p, label: horizontal parallax, range: [54.0′, 61.2′], round: 0.1′}
  moon_radius: {kind: small_angle, symbol: r, label: angular radius of the Moon, from: 0.2725*parallax, round: 0.1′}
  refraction: {kind: small_angle, symbol: ρ, label: refraction at the horizon, default: 34′}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 15°, abs(dec) > 3°, 2h < hour_angle < 10h]
statement:
  - >
    The Moon rises and sets when its upper limb is seen on the horizon. On one day its geocentric
    declination is {{ dec }}, its horizontal parallax {{ parallax }} and its angular radius
    {{ moon_radius }}; take these as constant. Refraction at the horizon is {{ refraction }}. You are in
    {{ site.name }}, at latitude {{ lat }}.
  - >
    A program that predicts moonrise for {{ site.name }} (latitude {{ lat }}) works with the Moon's
    centre as seen from the centre of the Earth. For one day it has the declination {{ dec }}, the
    horizontal parallax {{ parallax }} and the angular radius {{ moon_radius }}. The Moon rises and sets
    when its upper limb, lifted {{ refraction }} by refraction, is seen on the horizon.
steps:
  horizon:
    kind: arcminutes
    symbol: h_0
    label: geocentric altitude at rising
    why: >
      Without the air, the limb would be $refraction$ below the horizon, and the centre $moon_radius$ below
      that. From the Earth's centre the Moon stands higher, by the parallax.
    working: horizon = parallax - refraction - moon_radius
  hour_angle: {use: setting-hour-angle}
ask:
  horizon: {prompt: Find the geocentric altitude of the Moon's centre at rising and setting., marks: 2, tolerance: 0.3′}
  hour_angle: {prompt: Find its geocentric hour angle when it sets., marks: 3, tolerance: 15s}
mistakes:
  - change: {parallax: -parallax}
    say: Parallax lowers the Moon for the observer, so its geocentric altitude is the higher one.
  - change: {parallax: 0°}
    say: The Moon is so near that its parallax cannot be left out, as the Sun's can.
  - change: {moon_radius: -moon_radius}
    say: It is the upper limb that is on the horizon, so the centre is below it.
  - change: {refraction: 0°}
    say: The air lifts the limb, so it is seen on the horizon while it is still below it.
    distractor: false
hints:
  - Three things come between the limb that you see and the geocentric centre. Decide the sign of each.
  - Use the resulting altitude in the formula for the hour angle of setting.
formulas: rising
figure: limb
