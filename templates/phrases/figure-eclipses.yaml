# The words on and under the figures of eclipses, transits and occultations.
chart_umbra: The part of each image that is in the umbra is grey. The grid is in radii of the moon.
caption_shadow_cones: >-
  The outer tangents bound the umbra, which is grey. The inner ones, dashed, bound the penumbra.
  Not to scale.
caption_eclipse_images: >-
  A ray through the centre of the lens is not bent, so a body and its image subtend the same angle.
  Below, the two images. Not to scale.
caption_shadow_axis: >-
  The plane of the three centres. The Sun is in the zenith of U, and the shadow's axis first meets
  the ground at X. Not to scale.
caption_transit_chord: >-
  Above, the orbits in a frame that turns with the observer's planet. Below, the track across the
  disc. Not to scale.
caption_umbra_passage: >-
  Left, a cut along the meridian. Right, the velocities in the plane square to the shadow's axis,
  with east to the right. Not to scale.
caption_occultation: The shadow lies along the starlight, so only the velocities across it count.
figure_shadow_caster: planet
figure_shadow_orbit: orbit
figure_image_lens: lens
figure_transit_observer: observer
figure_umbra_to_moon: to the Moon
figure_umbra_ground: ground
figure_umbra_shadow: shadow
figure_occulted_star: to the star
