format: 1
id: visibility-limits
number: 50
title: Who can see this star?
topic: culmination
level: 1
given:
  star: {pick: stars}
  dec: {kind: declination, from: star.dec, round: 1′}
spread:
  - [dec > 0, dec < 0]
require: [4° < abs(dec) < 80°]
statement:
  - >
    {{ star.name }} has the declination {{ dec }}. What you see of it depends on your latitude,
    north or south. Assume a level horizon, and ignore refraction.
  - >
    A world map is to show from where {{ star.name }} (declination {{ dec }}) can be seen. It needs
    three parallels of latitude, each marked north or south. Assume a level horizon, and ignore refraction.
steps:
  circumpolar_lat:
    kind: latitude
    symbol: φ_c
    label: latitude beyond which the star never sets
    round: 1′
    solver: visibility_limits(dec).circumpolar_lat
    why: >
      The star never sets where its own pole stands higher than the star's distance from that pole:
      everywhere {{ 'north' if dec >= 0 else 'south' }} of this latitude.
    working: circumpolar_lat = 90° - dec
    cases:
      - {when: dec < 0, working: circumpolar_lat = -90° - dec}
  never_rises_lat:
    kind: latitude
    symbol: φ_n
    label: latitude beyond which the star never rises
    round: 1′
    solver: visibility_limits(dec).never_rises_lat
    why: >
      At upper culmination its zenith distance is the difference of latitude and declination. It never
      rises where that is over 90°: everywhere {{ 'south' if dec >= 0 else 'north' }} of this latitude.
    working: never_rises_lat = dec - 90°
    cases:
      - {when: dec < 0, working: never_rises_lat = dec + 90°}
  zenith_lat:
    kind: latitude
    symbol: φ_z
    label: latitude at which the star passes overhead
    round: 1′
    solver: visibility_limits(dec).zenith_lat
    why: The declination of the zenith equals the observer's latitude.
    working: zenith_lat = dec
ask:
  circumpolar_lat: {prompt: Find the latitude poleward of which the star never sets., marks: 1, tolerance: 3′}
  never_rises_lat: {prompt: Find the latitude poleward of which it never rises., marks: 1, tolerance: 3′}
  zenith_lat: {prompt: Find the latitude at which it passes through the zenith., marks: 1, tolerance: 3′}
mistakes:
  - change: {circumpolar_lat: -circumpolar_lat, never_rises_lat: -never_rises_lat}
    say: A star can be circumpolar only in its own hemisphere, and always hidden only in the other.
hints:
  - The visible pole's altitude equals the size of the latitude.
  - A star never sets if it is nearer that pole than the horizon is. Turn this round for the other hemisphere.
formulas: culmination
figure: {draw: meridian, lat: circumpolar_lat}
