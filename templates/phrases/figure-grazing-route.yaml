caption_grazing_route: The star never rises between the dotted parallel and the pole P. The route from 1 to 2 touches that parallel at V.
