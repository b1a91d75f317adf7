caption_closed_walk: The walk goes down a meridian, laps a parallel round the south pole S, and returns by the same meridian.
