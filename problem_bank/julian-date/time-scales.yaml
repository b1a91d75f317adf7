format: 1
id: time-scales
number: 78
title: Three clocks
topic: julian-date
level: 1
given:
  date: {kind: date, range: [1999-01-01, 2025-12-31], hidden: true}
  utc: {kind: clock_time, symbol: UTC, label: time in UTC, range: ["00:00", "23:58"], round: 0.1s}
  # The steps of TAI − UTC since 1999, from the IERS.
  leap_seconds:
    kind: seconds
    symbol: ΔAT
    label: lead of TAI over UTC
    round: 1s
    from: >
      32s if date < date(2006, 1, 1) else 33s if date < date(2009, 1, 1) else 34s if date < date(2012, 7, 1)
      else 35s if date < date(2015, 7, 1) else 36s if date < date(2017, 1, 1) else 37s
  offset: {kind: seconds, symbol: c, label: lead of TT over TAI, default: 32.184 s}
statement:
  - >
    A radio telescope times a pulsar's pulse at {{ utc }} UTC on {{ date }}. Leap seconds had by then left UTC {{ leap_seconds }}
    behind atomic time, TAI. Terrestrial Time, TT, runs {{ offset }} ahead of TAI.
  - >
    A satellite's X-ray camera starts an exposure at {{ utc }} UTC on {{ date }}, but its archive is kept in
    Terrestrial Time, TT. On that date TAI − UTC was {{ leap_seconds }}, and TT − TAI is always {{ offset }}.
steps:
  tai:
    kind: clock_time
    symbol: TAI
    label: atomic time
    round: 0.001s
    why: Atomic time has no leap seconds, so it is ahead of UTC.
    working: tai = utc + leap_seconds
  tt:
    kind: clock_time
    symbol: TT
    label: Terrestrial Time
    round: 0.001s
    solver: terrestrial_time(utc, leap_seconds) + offset - 32.184s
    why: Add the fixed offset.
    working: tt = tai + offset
ask:
  tai: {prompt: Find the time in TAI., marks: 1, tolerance: 0.1s}
  tt: {prompt: Find the time in TT., marks: 1, tolerance: 0.1s, precision: 0.01s}
mistakes:
  - change: {leap_seconds: -leap_seconds}
    say: Each leap second holds UTC back, so TAI is ahead of it.
  - change: {tt: utc + offset}
    say: The offset of TT is from TAI. Add the leap seconds too.
hints:
  - A leap second stops UTC for a moment while atomic time runs on.
  - Go from UTC to TAI, and from TAI to TT.
figure: {draw: timeline, mark1: utc, mark2: tai, mark3: tt, span12: leap_seconds, span23: offset, clocks: 1}
