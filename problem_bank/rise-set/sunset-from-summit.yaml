format: 2
id: sunset-from-summit
number: 142
title: Sunset from above
topic: rise-set
level: 3
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  dec: {kind: declination, label: declination of the Sun, from: sun(local_noon).dec, round: 1′}
  eot: {kind: equation_of_time, from: sun(local_noon).eot, round: 0.1 min}
  height: {kind: height, label: height of the balloon, range: [1000, 7000], round: 50}
  horizon:
    {kind: altitude, symbol: h_Sun, label: the Sun's altitude as it rises or sets, default: -50′}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [lat > 0, lat < 0]
require:
  - abs(lat) > 15°
  - standard_time(site.name, date)
  - abs(eot) >= 2min
  - 2h < ground_angle < 10h
valid:
  - need: abs(eot) <= 30min
    say: The equation of time never reaches 30 minutes. Give eot in minutes, as in eot=-7.6.
statement:
  - >
    On {{ date }} a balloon hangs {{ height }} above the plain round {{ site.name }} ({{ lat }},
    {{ lon }}, zone time {{ zone }}). The city is already in shadow, but the pilot still sees the Sun.
    From the ground, the Sun sets when its centre is at the altitude {{ horizon }}; allow the pilot the
    same margin below the visible horizon. The Sun's declination is {{ dec }} and the equation of time
    is {{ eot }} all day. The Earth is a smooth sphere of radius {{ radius }}. Make no other allowance
    for refraction.
  - >
    Just after sunset in {{ site.name }} ({{ lat }}, {{ lon }}, zone time {{ zone }}) on {{ date }}, a
    weather balloon {{ height }} overhead still glitters in the sunlight. Take the Earth as a smooth
    sphere of radius {{ radius }}. For any observer, the Sun sets when its centre is at {{ horizon }}
    relative to that observer's visible horizon; make no other allowance for refraction. The Sun's
    declination is {{ dec }} and the equation of time
    is {{ eot }} all day.
steps:
  dip: {use: sea-dip}
  low_horizon:
    kind: altitude
    symbol: h
    label: altitude of sunset from the balloon
    why: From above, the horizon lies lower by the dip, and so does the setting Sun.
    working: low_horizon = horizon - dip
  hour_angle: {use: setting-hour-angle, label: hour angle of sunset from the balloon, with: {horizon: low_horizon}}
  lon_time: {use: longitude-in-time}
  noon: {use: true-noon}
  sunset:
    kind: clock_time
    symbol: T_set
    label: zone time of sunset
    solver: sun_rise_set(lat, lon, zone, dec, eot, horizon - dip).set
    why: The Sun sets $hour_angle$ after true noon.
    working: sunset = noon + hour_angle
    cases:
      - {when: hour_angle == 'never sets', result: never sets, why: From this height the Sun stays in view even at midnight.}
  ground_angle: {use: setting-hour-angle, symbol: H_0, label: hour angle of sunset on the ground, why: Find the hour angle of sunset on the ground in the same way., check: ""}
  same_lon:
    kind: longitude
    symbol: λ_2
    label: longitude of the same sunset
    why: >
      At one instant, hour angles differ by the difference of longitude. Where the Sun is setting on the
      ground its hour angle is $ground_angle$, less than here, so that place lies to the west.
    working: same_lon = lon - (hour_angle - ground_angle)
ask:
  dip: {prompt: Find the dip of the horizon from that height., marks: 2, tolerance: 0.5′}
  sunset: {prompt: At what zone time does the Sun set for the balloon?, marks: 5, tolerance: 1 min}
  same_lon:
    prompt: At which longitude on the same parallel does someone on the ground see the Sun set at that same instant?
    marks: 3
    tolerance: 0.1°
    precision: 0.01°
goals: [sunset, same_lon]
scheme: {dip: 2, low_horizon: 1, hour_angle: 2, noon: 1.5, sunset: 0.5, ground_angle: 1, same_lon: 2}
mistakes:
  - change: {low_horizon: horizon + dip}
    say: The dip lowers the horizon, so the Sun sets later from above, not earlier.
  - change: {hour_angle: ground_angle + dip}
    say: The Sun sinks at a slant, so its hour angle must grow by more than the dip.
  - change: {same_lon: lon + (hour_angle - ground_angle)}
    say: Sunset comes later in the west, so that is where it is still happening.
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, so subtract it to get mean time.
  - change: {dip: 0°}
    say: That is sunset on the ground. From the balloon, the horizon lies below the level.
  - change: {eot: 0min}
    say: You left out the equation of time.
  - change: {noon: 12h - eot}
    say: That is local mean time. The clock keeps the time of the zone's meridian.
honest:
  - change: {dip: sqrt(2*height/radius)*(180°/pi)}
    say: The dip for a small height.
  - change: {hour_angle: ground_angle + dip/(cos(lat)*cos(dec)*sin(ground_angle))}
    say: The delay to first order in the dip.
hints:
  - The line of sight to the horizon is a tangent to the Earth, and points below the level.
  - Find the Sun's hour angle at that lower altitude, and count it from the zone time of true noon.
  - At one instant, hour angles differ by the difference of longitude.
formulas: [dip, rising, solar-time]
figure: {draw: crossing, high: horizon, low: low_horizon, first: ground_angle, second: hour_angle, dip: dip}
sketch: {draw: summit_sketch, high: "'balloon'", low: "'city'", body: "'Sun'", balloon: 1}
