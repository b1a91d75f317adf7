format: 1
id: horizon
title: Your own sky
topic: coordinates
problems: [sun-from-shadow]
mistakes: [sexagesimal, minutes-sign, azimuth-origin, complement, radians, rounding, digits,
  miscopied, other-part]
