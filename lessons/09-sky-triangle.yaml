format: 1
id: sky-triangle
title: Pole, zenith, star
topic: coordinates
needs: [routes]
problems: [hour-to-horizontal, horizontal-to-hour, equatorial-to-horizontal,
  horizontal-to-equatorial, two-sites-one-star, sky-true-or-false, greatest-azimuth, position-fix,
  two-altitude-fix]
