format: 1
id: satellites
title: Satellites
topic: satellites
needs: [moon]
problems: [satellite-pass, ground-track, figure-eight-track, orbit-occultation]
