caption_meridian_foot: >-
  The meridian, with the zenith Z, the north celestial pole P, and the foot F of the perpendicular from the
  star X. Arcs count northwards.
