caption_eclipse_baseline: >-
  The plane of the Sun and both observers. The eclipse is central at X and partial at Y. Not to scale.
