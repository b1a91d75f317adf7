# The words of the figures and the chart for problems on sunlight, shadows and photographs.
caption_season_arc: >-
  The ecliptic, as a circle of radius 1. The Sun's height above the line of the equinoxes goes with the
  sine of its declination. Each grey part is a season.
caption_well_mouth: The well from the side, and its mouth from below, with the Sun at its first and last gleams.
caption_eave: The noon rays of midsummer and midwinter that graze the edge of the roof.
caption_wall_plane: >-
  The sky from the side, with the zenith Z and the pole P. The grey part is in front of the wall. The Sun's
  daily circle is seen edge-on, and is thick where it lights the face.
caption_shadow_cone: The plane of the meridian, and below it the ground from above, with the track of the shadow's tip.
caption_lens_rays: The rays from the stars A and B to the sensor. The dashed lines lead to its edges.
caption_lens_rays_print: The print, with the stars A and B, and an eye straight above its centre.
chart_photograph: >-
  The rulers count millimetres on the print, at whatever size it is shown here. The cross is its centre.

figure_back_wall: back wall
figure_equinox: equinox
figure_eye: eye
figure_lens: lens
figure_midnight: midnight
figure_noon: noon
figure_overhang: overhang
figure_sill: sill
figure_solstice: solstice
figure_window: window
