format: 1
id: hour-angle
title: The sky as a clock
topic: sidereal-time
needs: [turning-sky]
problems: [sidereal-time-basics, sidereal-time-estimate]
mistakes: [hours-as-degrees]
