format: 1
id: solar-time
title: Sundial time and clock time
topic: equation-of-time
needs: [suns-year, air-and-height]
problems: [eot-from-right-ascensions, sundial-to-clock, clock-time-of-noon, longitude-from-noon,
  eot-circular-orbit, sunrise-clock-time, sunset-from-summit]
mistakes: [eot-sign]
