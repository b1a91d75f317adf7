caption_feast: The solstice has slid west from the star over the years (outer arrow). The Sun goes east over the same arc in days (inner arrow).
figure_feast_star: star
figure_solstice_now: solstice now
