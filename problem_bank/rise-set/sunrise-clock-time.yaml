format: 2
id: sunrise-clock-time
number: 137
title: Sunrise by the clock
topic: rise-set
level: 2
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  dec: {kind: declination, label: declination of the Sun, from: sun(local_noon).dec, round: 1′}
  eot: {kind: equation_of_time, from: sun(local_noon).eot, round: 0.1 min}
  horizon:
    {kind: altitude, symbol: h_Sun, label: the Sun's altitude as it rises or sets, default: -50′}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [2h < hour_angle < 10h, abs(eot) >= 2min]
valid:
  - need: abs(eot) <= 30min
    say: The equation of time never reaches 30 minutes. Give eot in minutes, as in eot=-7.6.
statement:
  - >
    On {{ date }} the Sun's declination is {{ dec }} and the equation of time is {{ eot }}; take
    both as constant through the day. {{ site.name }} lies at {{ lat }}, {{ lon }}, and its zone
    time is {{ zone }}. The Sun rises and sets when its centre is at the altitude {{ horizon }}.
  - >
    You are compiling an almanac for {{ site.name }} ({{ lat }}, {{ lon }}, zone time {{ zone }}).
    For the whole of {{ date }}, take the Sun's declination as {{ dec }} and the equation of time as
    {{ eot }}. Refraction and the Sun's radius put its centre at the altitude {{ horizon }} at
    sunrise and sunset.
steps:
  hour_angle: {use: setting-hour-angle, label: hour angle of sunset}
  lon_time: {use: longitude-in-time}
  noon: {use: true-noon}
  sunrise:
    kind: clock_time
    symbol: T_rise
    label: zone time of sunrise
    solver: sun_rise_set(lat, lon, zone, dec, eot, horizon).rise
    why: The Sun rises $hour_angle$ before true noon.
    working: sunrise = noon - hour_angle
  sunset:
    kind: clock_time
    symbol: T_set
    label: zone time of sunset
    solver: sun_rise_set(lat, lon, zone, dec, eot, horizon).set
    why: It sets as long after.
    working: sunset = noon + hour_angle
ask:
  sunrise: {prompt: Find the zone time of sunrise., marks: 4, tolerance: 1 min}
  sunset:
    prompt: Find the zone time of sunset.
    marks: 2
    tolerance: 1 min
    follows: [2*noon - sunrise, sunrise + 2*hour_angle]
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, so subtract it to get mean time.
  - change: {horizon: 0°}
    say: You put the Sun's centre on the horizon. At sunrise and sunset it is at {{ horizon }}.
    marks: {sunrise: 2}
  - change: {noon: 12h - eot}
    say: That is local mean time. The clock keeps the time of the zone's meridian.
  - change: {noon: 12h - eot + lon_time - zone}
    say: The longitude correction has the wrong sign. East of the zone's meridian, noon comes early.
  - change: {eot: 0min}
    say: You left out the equation of time.
hints:
  - Sunrise and sunset lie equally far on either side of true noon.
  - Find the Sun's hour angle at the given altitude, and the zone time of true noon.
formulas: [rising, solar-time]
figure: {draw: sky, horizon: horizon, body: "'Sun'"}
