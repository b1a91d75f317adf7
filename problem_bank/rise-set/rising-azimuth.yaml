format: 1
id: rising-azimuth
number: 36
title: Where a star meets the horizon
topic: rise-set
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [abs(lat) > 12°, abs(dec) > 4°, 12° < rise_az < 168°]
statement:
  - >
    {{ star.name }} (declination {{ dec }}) is watched through the year from {{ site.name }}, at
    latitude {{ lat }}. The horizon is level; ignore refraction.
  - >
    A park in {{ site.name }} (latitude {{ lat }}) is to have two standing stones that mark, from
    its centre, where {{ star.name }} rises and where it sets. The star's declination is {{ dec }}.
    The horizon is level; ignore refraction.
  - >
    A planetarium is set to the latitude of {{ site.name }}, {{ lat }}, and follows
    {{ star.name }} (declination {{ dec }}) from its rising to its setting. It does not simulate
    refraction.
steps:
  rise_az:
    kind: azimuth
    symbol: A_rise
    label: azimuth of rising
    solver: rise_set_azimuth(lat, dec).rise
    why: >
      On the horizon the star is 90° from the zenith, so the cosine rule for the triangle pole,
      zenith, star becomes $sin(dec) = cos(lat)*cos(rise_az)$.
    working: cos(rise_az) = sin(dec)/cos(lat)
    cases:
      - when: abs(lat + dec) > 90°
        result: never sets
        why: Since $abs(lat + dec) > 90°$, even the lower culmination is above the horizon.
      - when: abs(lat - dec) > 90°
        result: never rises
        why: Since $abs(lat - dec) > 90°$, even the upper culmination is below the horizon.
    keep: rise_az <= 180°
    because: A star rises in the eastern half of the horizon, round the azimuth {{ 90° | azimuth }}.
    check: >
      a star {{ 'north of the celestial equator rises north of east' if dec > 0
      else 'south of the celestial equator rises south of east' if dec < 0
      else 'on the celestial equator rises due east' }}, in either hemisphere.
  set_az:
    kind: azimuth
    symbol: A_set
    label: azimuth of setting
    solver: rise_set_azimuth(lat, dec).set
    why: The daily path is symmetric about the meridian.
    working: set_az = 360° - rise_az
ask:
  rise_az: {prompt: Find the azimuth at which the star rises., marks: 2, tolerance: 0.05°}
  set_az: {prompt: Find the azimuth at which it sets., marks: 1, tolerance: 0.05°}
mistakes:
  - change: {set_az: rise_az + 180°}
    say: A star does not set opposite its rising point. The two are mirror images in the meridian.
  - branch: rise_az
    say: You swapped rising and setting. A star rises in the east and sets in the west.
  - change: {rise_az: 90° - dec}
    say: A star rises $abs(dec)$ from due east only at the Earth's equator. The latitude matters too.
hints:
  - On the horizon, the side from the zenith to the star is 90°.
  - The cosine rule then links the declination, the latitude and the azimuth. The daily path is symmetric about the meridian.
formulas: horizontal
figure: {draw: sky, hour_angle: "-setting_hour_angle(lat, dec)", az: rise_az}
