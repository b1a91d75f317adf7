caption_star_pair: The plane through the Sun and both stars.
caption_relative_velocity: Below is the velocity of star 2 relative to star 1, across the sky.
