caption_no_side: The side opposite A for every length of the side c. It never has the given length, a.
caption_no_angle: The angle opposite a for every length of the side c. It never has the given size, A.
