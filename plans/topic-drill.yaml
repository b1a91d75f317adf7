# Choose the topic with --topic.
format: 1
title: Topic drill
time: 60 min
formula_sheet: true
sections:
  - {title: Warm-up, count: 4, level: 1}
  - {title: Going further, count: 3, levels: [2, 3]}
