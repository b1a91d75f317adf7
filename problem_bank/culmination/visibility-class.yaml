format: 1
id: visibility-class
number: 51
title: Always, sometimes or never
topic: culmination
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [lower_alt > 0, lower_alt < 0 < upper_alt, upper_alt < 0]
require: [1° < abs(upper_alt) < 88°, abs(lower_alt) > 1°, abs(lower_alt) < 22° or abs(upper_alt) < 22°]
statement:
  - >
    A visitor to {{ site.name }} (latitude {{ lat }}) asks about {{ star.name }}, whose declination is
    {{ dec }}. The horizon is level; ignore refraction.
  - >
    A star wheel is being made for {{ site.name }}, at latitude {{ lat }}. One star on the list is
    {{ star.name }}, at declination {{ dec }}. The horizon is level; ignore refraction.
steps:
  upper_alt: {use: upper-culmination}
  lower_alt: {use: lower-culmination}
  visibility:
    kind: choice
    label: kind of star
    options: [circumpolar, rises and sets, never rises]
    cases:
      - {when: lower_alt >= 0, result: circumpolar, why: Even at its lowest the star is not below the horizon.}
      - {when: upper_alt <= 0, result: never rises, why: Even at its highest the star is not above the horizon.}
      - {when: upper_alt > 0, result: rises and sets, why: The star is above the horizon at one culmination and below it at the other.}
ask:
  upper_alt: {prompt: "Find the star's greatest altitude, negative if below the horizon.", marks: 1, tolerance: 3′}
  lower_alt: {prompt: Find its least altitude., marks: 1, tolerance: 3′}
  visibility: {prompt: "Which describes the star, as seen from there?", marks: 1}
mistakes:
  - change: {dec: -dec}
    say: A sign is lost. A star can be circumpolar only in its own hemisphere, and always hidden only in the other.
hints:
  - A star is highest and lowest when it crosses the meridian.
  - Draw the meridian, with the visible pole at an altitude equal to the size of the latitude. Where do the two crossings fall?
formulas: culmination
figure: meridian
