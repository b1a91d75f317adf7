caption_topocentric: Above is the other observer's meridian, and below is the city's view, projected on the equator's plane.
