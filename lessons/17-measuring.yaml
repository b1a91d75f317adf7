format: 1
id: measuring
title: Tables, charts and photographs
topic: charts
needs: [solar-time]
problems: [latitude-from-a-log, sky-chart-fix, sunspot-coordinates, plate-scale]
