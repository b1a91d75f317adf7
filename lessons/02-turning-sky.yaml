format: 1
id: turning-sky
title: The turning sky
topic: culmination
needs: [horizon]
problems: [culmination-altitudes, visibility-class, visibility-limits, latitude-from-noon-shadow,
  latitude-from-culminations]
mistakes: [sign, longitude-sign]
