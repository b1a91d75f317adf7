format: 1
id: precession
title: The wandering pole
topic: precession
needs: [frames, calendars]
problems: [tropical-and-sidereal-year, precession-short-term, precession-epoch, pole-travel-time,
  precession-matrix, precession-long-term, precession-declination-range, sidereal-festival]
