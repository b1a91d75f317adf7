caption_figure_eight: >-
  The track from the circle is bold, and that from the ellipse with no loop is dashed. Top right, the velocities
  at the equator. Below them, the ellipse, and the area swept out north of the equator.
caption_occulting_disc: >-
  Above, a grazing line of sight. Below, the sky from the telescope: the Earth's disc, and the star's path behind
  it. The star fades between the two circles. The shaded triangle is spherical. Not to scale.
caption_pass_arc: The plane of the equator from the north, and the line in which the site's horizon cuts it. Not to scale.
caption_satellite_triangle: The plane of the meridian, with lengths in Earth radii. Not to scale.
caption_sun_reversal: On the bold arc the orbit outruns the spin, and the sun's hour angle falls. Not to scale.
caption_sun_step: A short step along the ecliptic, taken as 1, with its eastward part and the arc of the equator below it. Not to scale.
figure_celestial_pole: celestial pole
figure_hour_angle_axis: hour angle
figure_in_view: in view
figure_north_of_equator: north
figure_telescope: telescope
figure_the_satellite: satellite
figure_time_axis: time
meaning_slope: "{symbol} is the angle between the ecliptic and the parallel."
