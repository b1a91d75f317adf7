format: 1
id: rising
title: Rising and setting
topic: rise-set
needs: [sky-triangle]
problems: [star-rise-set, rising-azimuth, day-length, latitude-from-day-length, twilight,
  refraction-sunrise-shift, rise-set-race, prove-setting-hour-angle, azimuth-formula,
  rising-together]
mistakes: [rise-for-set]
