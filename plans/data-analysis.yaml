format: 2
title: Data analysis
time: 3 h
unguided: true
instructions: Bring a calculator, a ruler and a protractor. Say which data you reject, and why.
sections:
  - {title: Shorter tasks, count: 2, level: 3, data: true}
  - {title: Longer tasks, count: 2, level: 4, data: true}
