format: 2
id: twilight
number: 139
title: The end of twilight
topic: rise-set
level: 2
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, label: declination of the Sun, from: sun(local_noon).dec, round: 1′}
  transit:
    kind: clock_time
    symbol: T_noon
    label: zone time of true noon
    from: clock_time(12h, sun(local_noon).eot, site.lon, site.zone_hours*1h)
    round: 1m
  depression: {kind: altitude, symbol: D, label: depression of the Sun, range: [6°, 18°], round: 6°}
  horizon:
    {kind: altitude, symbol: h_Sun, label: the Sun's altitude as it rises or sets, default: -50′}
spread:
  - [lat > 0, lat < 0, lat > 0, lat < 0, dusk == 'never']
require: [2h < hour_angle < 10.5h, abs(abs(lat + dec) - 90° + depression) > 1°]
valid:
  - need: depression >= -horizon
    say: Give the depression as a positive angle below the horizon, such as 6, 12 or 18.
statement:
  - >
    {{ 'Civil' if depression == 6° else 'Nautical' if depression == 12° else 'Astronomical' }} twilight
    lasts while the Sun's centre is between the altitude {{ horizon }} and {{ depression }} below the
    horizon. On {{ date }} in {{ site.name }} (latitude {{ lat }}) the Sun culminates at {{ transit }}
    zone time. Take its declination as {{ dec }} all day. Write “never” for any part that does not happen.
  - >
    An observing programme in {{ site.name }} (latitude {{ lat }}) can run only while the Sun's centre
    is more than {{ depression }} below the horizon. Count it as twilight while the centre is between
    that limit and {{ horizon }}, the altitude of sunrise and sunset. On {{ date }} true noon is at {{ transit }} zone time, and
    the Sun's declination is {{ dec }} all day. Write “never” for any part that does not happen.
steps:
  dark_angle:
    kind: setting_hour_angle
    symbol: H_D
    label: hour angle at the end of twilight
    solver: twilight_hour_angle(lat, dec, depression)
    why: Put the altitude equal to $-depression$ in the cosine rule for the triangle pole, zenith, Sun.
    working: cos(dark_angle) = (-sin(depression) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
    beyond: [never, never]
  dawn:
    kind: clock_time
    symbol: T_dawn
    label: start of morning twilight
    why: Morning twilight starts that long before true noon, and evening twilight ends as long after.
    working: dawn = transit - dark_angle
    cases:
      - when: dark_angle == 'never'
        result: never
        why: The Sun does not pass the altitude $-depression$ on this day, so twilight neither starts nor ends there.
  dusk: {kind: clock_time, symbol: T_dusk, label: end of evening twilight, working: dusk = transit + dark_angle}
  hour_angle: {use: setting-hour-angle, label: hour angle of sunset, why: Find the hour angle of sunset in the same way., check: ""}
  duration:
    kind: duration
    label: length of evening twilight
    why: Twilight fills the time between the two hour angles.
    working: duration = dark_angle - hour_angle
ask:
  dawn: {prompt: At what zone time does morning twilight start?, marks: 3, special: never, tolerance: 1 min}
  dusk: {prompt: At what zone time does evening twilight end?, marks: 1, special: never, tolerance: 1 min, follows: 2*transit - dawn}
  duration:
    {prompt: How long does evening twilight last?, marks: 2, special: never, tolerance: 1 min, follows: dusk - transit - hour_angle}
mistakes:
  - change: {depression: -depression}
    when: dusk != 'never'
    say: The Sun is below the horizon, so its altitude is $-depression$.
  - change: {transit: 12h}
    say: True noon is not at 12:00 zone time. Count from {{ transit }}.
  - change: {duration: depression + horizon}
    when: dusk != 'never'
    say: The Sun sinks at a slant, so its altitude does not fall by 15° an hour.
  - change: {horizon: 0°}
    say: You put the Sun's centre on the horizon at sunset. It is at {{ horizon }}.
hints:
  - Twilight ends when the Sun reaches a certain negative altitude. Find its hour angle then.
  - Count that hour angle back and forward from true noon. Do the same for sunset.
formulas: rising
figure: {draw: sky, hour_angle: dark_angle, depression: depression, body: "'Sun'"}
