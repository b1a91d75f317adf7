format: 1
id: air-and-height
title: Air, height and trial
topic: rise-set
needs: [rising]
problems: [refraction, moonrise, circumpolar-from-summit, height-from-sunset-delay, closed-walk,
  sunset-duration]
