caption_sky_tracks: Each star moves along a great circle, as its arrow shows. The circles cross at X, and at the opposite point.
