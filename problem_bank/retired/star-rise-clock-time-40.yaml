format: 1
id: star-rise-clock-time
number: 40
retired: true
title: A star for the club night
topic: rise-set
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  date: {kind: date, range: [2025-01-01, 2025-12-31]}
  lat: {kind: latitude, from: site.lat, round: 1′}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  meeting: {kind: clock_time, symbol: T_m, label: wanted time of rising, range: ["19:00", "22:00"], round: 30m, optional: true}
  horizon: {kind: altitude, symbol: h_r, label: true altitude of rising, default: -34′}
  gst_2000: {kind: greenwich_sidereal_time, symbol: GST_2000, label: GST at 0h UT on 1 January 2000, default: 6h39m52s}
  gain: {kind: seconds, symbol: g, label: daily gain of sidereal time, default: 236.5554 s}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [lat > 0, lat < 0]
  - [abs(lat) + abs(dec) < 84°, abs(lat) + abs(dec) < 84°, abs(lat) + abs(dec) < 84°, abs(lat) + abs(dec) < 84°, abs(lat) + abs(dec) < 84°, abs(lat) + abs(dec) > 92°]
require:
  - abs(lat) > 10°
  - abs(lat) + abs(dec) > 92° or 10min < clock_time < 6h or meeting + 1h < clock_time < 23.8h
  - abs(lat) + abs(dec) > 92° or altitude(lat, sun(date).dec, rise_lst - sun(date).ra) < -8°
statement:
  - >
    An astronomy club in {{ site.name }} ({{ lat }}, {{ lon }}, zone time {{ zone }}) wants to watch {{ star.name }}
    (right ascension {{ ra }}, declination {{ dec }}) come over the horizon, which it does at the true altitude
    {{ horizon }}. The only almanac is an old one: Greenwich sidereal time was {{ gst_2000 }} at 0h UT on 1 January
    2000, and gains {{ gain }} a day. Ignore precession and summer time. If the star never rises, or never sets,
    write that for each part.
  - >
    From a roof in {{ site.name }} ({{ lat }}, {{ lon }}, zone time {{ zone }}) you plan to film the rising of
    {{ star.name }}, at right ascension {{ ra }} and declination {{ dec }}. It appears when its true altitude is
    {{ horizon }}. Greenwich sidereal time was {{ gst_2000 }} at 0h UT on 1 January 2000, and gains {{ gain }} a
    day. Ignore precession and summer time. If the star never rises, or never sets, write that for each part.
steps:
  hour_angle: {use: setting-hour-angle}
  rise_lst:
    kind: sidereal_time
    symbol: LST_rise
    label: sidereal time of rising
    solver: rise_set_sidereal(lat, ra, dec, horizon).rise
    why: Sidereal time is right ascension plus hour angle, and the star rises at the hour angle $-hour_angle$.
    working: rise_lst = ra - hour_angle
  days:
    kind: integer
    symbol: d
    label: number of days since 1 January 2000
    why: Count the days from 1 January 2000, with the leap days.
    working: days = date - date(2000, 1, 1)
  gst0:
    kind: greenwich_sidereal_time
    symbol: GST_0
    label: GST at 0h UT on the date
    why: Each of those days adds $gain$ to the sidereal time at Greenwich at 0h UT.
    working: gst0 = gst_2000 + gain*days
  lon_time: {use: longitude-in-time}
  midnight_lst:
    kind: sidereal_time
    symbol: LST_0
    label: local sidereal time at zone midnight
    why: Zone midnight is at UT = $-zone$. Go there at the sidereal rate, and add the longitude.
    working: midnight_lst = gst0 - ratio*zone + lon_time
  elapsed:
    kind: time_of_turn
    symbol: Δs
    label: sidereal interval from midnight to the rising
    why: The star rises this much sidereal time after midnight.
    working: elapsed = rise_lst - midnight_lst
  clock_time:
    kind: clock_time
    symbol: T_rise
    label: zone time of rising
    why: Turn the sidereal interval into mean solar time.
    working: clock_time = elapsed/ratio
    check: >
      {{ 'so soon after midnight, it rises again just before the next midnight' if clock_time < 3.93min
      else 'it rises just once on this date' }}.
  lag:
    kind: time_of_turn
    symbol: Δm
    label: sidereal time still to be gained
    why: At the time $meeting$ on that date, the sidereal time is short of that of rising by
    working: lag = ratio*(clock_time - meeting)
  later:
    kind: date
    symbol: date_2
    label: date of the later rising
    why: The sidereal time at a fixed clock time gains $gain$ a day. Wait until it has made that up.
    working: later = date + round(lag/gain)
ask:
  rise_lst: {prompt: At what local sidereal time does the star rise?, marks: 3, special: [never rises, never sets], tolerance: 30s}
  clock_time: {prompt: "At what zone time does it rise on {{ date }}?", marks: 4, special: [never rises, never sets], tolerance: 1 min}
  later: {prompt: "On which date after that will it next rise closest to {{ meeting }}?", marks: 3, special: [never rises, never sets], tolerance: 1}
mistakes:
  - change: {rise_lst: ra + hour_angle}
    when: abs(lat) + abs(dec) < 90°
    say: That is the setting. A star rises at $ra - hour_angle$.
  - change: {midnight_lst: gst0}
    say: That is the sidereal time at Greenwich. Allow for the longitude and the zone.
  - change: {lag: ratio*(meeting - clock_time)}
    say: A star rises earlier each day, not later.
hints:
  - Find the sidereal time of rising first; it is the same on every date.
  - Find the local sidereal time at zone midnight, and count on from there. Sidereal hours are slightly short.
  - By the clock, a star rises about four minutes earlier each day.
formulas: [rising, sidereal-time]
figure: {draw: sky, hour_angle: -hour_angle}
