caption_sightlines: On the left, the plane through the Earth's centre O and summits 1 and 2, with the horizontal dashed. On the right, the plane of the three summits.
