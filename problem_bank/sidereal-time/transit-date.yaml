format: 2
id: transit-date
number: 168
title: The night without a date
topic: sidereal-time
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  passage: {kind: choice, label: culmination, options: [upper, lower], assume: upper}
  evening: {kind: clock_time, range: ["18:30", "23:45"], round: 1m, hidden: true}
  # The whole number of days after 1 January that brings the culmination nearest to that time.
  night:
    kind: integer
    from: wrap360(ra + (0h if passage == 'upper' else 12h) - lon - 6.7h - 1.0027379*(evening - zone))/236.5554s
    round: 1
    hidden: true
  clock_time:
    kind: clock_time
    label: zone time
    from: wrap360(ra + (0h if passage == 'upper' else 12h) - lon - 6.7h - 236.5554s*night + 1.0027379*zone)/1.0027379
    round: 1m
  gst_january: {kind: greenwich_sidereal_time, symbol: GST_J, label: Greenwich sidereal time at 0h UT on 1 January, default: 6h42m}
  gain: {kind: seconds, symbol: g, label: daily gain of sidereal time, default: 236.5554 s}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
require:
  - (site.lat + star.dec)*sign(site.lat) > 96° and abs(star.dec) < 80° and abs(site.lat - star.dec) > 2°
  - 4 <= night <= 360 and clock_time < 23.8h
  - dark_sky_at(site.lat, dated(night + 1) + (clock_time - zone)/24h, lst)
statement:
  - >
    A page from an observer's log in {{ site.name }} ({{ site.lat | latitude 1′ }}, {{ lon }}, zone time
    {{ zone }}) has lost its date. It says that at {{ clock_time }} zone time {{ star.name }} (right ascension
    {{ ra }}, declination {{ star.dec | declination 1′ }}) crossed the meridian at an altitude of about
    {{ altitude(site.lat, star.dec, 0h if passage == 'upper' else 12h) | altitude 1° }}. That year, Greenwich
    sidereal time was {{ gst_january }} at 0h UT on 1 January. At that hour it is {{ gain }} later each day.
  - >
    A photograph from {{ site.name }} ({{ site.lat | latitude 1′ }}, {{ lon }}, zone time {{ zone }}) is stamped
    {{ clock_time }}, with no date. In it {{ star.name }} (right ascension {{ ra }}, declination
    {{ star.dec | declination 1′ }}) is exactly on the meridian, about
    {{ altitude(site.lat, star.dec, 0h if passage == 'upper' else 12h) | altitude 1° }} above the horizon.
    Greenwich sidereal time was {{ gst_january }} at 0h UT on 1 January of that year, and at that hour it is
    {{ gain }} later each day.
steps:
  lst:
    kind: sidereal_time
    label: local sidereal time of the observation
    why: >
      A star crosses the meridian twice a day. This altitude is that of its upper culmination,
      $90° - abs('φ' - 'δ')$, so its hour angle is 0h and not 12h.
    working: lst = ra
    cases:
      - when: passage == 'lower'
        why: >
          A star crosses the meridian twice a day. This altitude is that of its lower culmination,
          $abs('φ' + 'δ') - 90°$, so its hour angle is 12h and not 0h.
        working: lst = ra + 12h
  lon_time: {use: longitude-in-time}
  gst0:
    kind: greenwich_sidereal_time
    symbol: GST_0
    label: Greenwich sidereal time at 0h UT on the date
    why: >
      Subtract the longitude to reach Greenwich. The observation came $clock_time - zone$ after 0h UT on the local
      date, so go back by that much, at the sidereal rate.
    working: gst0 = lst - lon_time - ratio*(clock_time - zone)
  gained:
    kind: time_of_turn
    symbol: Δs
    label: gain of sidereal time since 1 January
    why: Find how much that has gained since 1 January, and how many days such a gain takes.
    working: gained = gst0 - gst_january
  days: {kind: days, label: time since 1 January, round: 0.1, working: days = gained/gain}
  date: {kind: day_of_year, label: local date, why: "1 January is day 1. Count on from there, month by month.", working: date = 1 + round(days)}
ask:
  lst: {prompt: "Decide which culmination it was, and so find the local sidereal time.", marks: 2, tolerance: 20s}
  gst0: {prompt: Find the Greenwich sidereal time at 0h UT on the date that the local calendar showed., marks: 5, tolerance: 20s}
  date: {prompt: Find that date., marks: 3}
goals: {date: "What was the date, by the local calendar?"}
scheme: {lst: 2, lon_time: 1, gst0: 4, gained: 1, days: 1, date: 1}
mistakes:
  - change: {lst: lst + 12h}
    say: That is the other culmination. Work out the altitude of each, and compare it with the one observed.
  - change: {zone: 0h}
    say: The time is zone time. Take off the zone to get UT.
  - change: {ratio: 1}
    say: The hours since 0h UT are solar ones. Sidereal time gains on them too, by most of a day's gain.
    marks: {gst0: 3}
  - change: {lon_time: 0h}
    say: That sidereal time is the local one. Subtract the longitude to get Greenwich's.
  - change: {date: round(days)}
    say: 1 January is 0 days after 1 January, so add one to get the number of the day in the year.
    marks: {date: 2}
hints:
  - On the meridian the hour angle is 0h or 12h. The altitude says which.
  - Turn the local sidereal time into Greenwich's, and the zone time into UT.
  - Sidereal time at 0h UT goes once round in a year, so it tells the date.
formulas: [culmination, sidereal-time]
figure: {draw: dial, hour_angle: lst - ra, ra: ra, lon: lon}
