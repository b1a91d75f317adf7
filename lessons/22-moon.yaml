format: 1
id: moon
title: The Moon
topic: moon
needs: [ellipses]
problems: [moon-phase-clock, historical-julian-date, topocentric-moon, moon-standstill, libration]
