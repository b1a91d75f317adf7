format: 1
id: sidereal-clock
title: Star time and clock time
topic: sidereal-time
needs: [calendars]
problems: [drift-field-of-view, solar-and-sidereal-day, sidereal-time-precise, sidereal-to-clock,
  transit-at-two-sites, double-transit-day, drift-time, transit-date, star-rise-clock-time,
  true-solar-day]
