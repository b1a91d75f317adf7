format: 1
id: sundials
title: Sundials and shadow curves
topic: sundials
needs: [ellipses]
problems: [horizontal-sundial, shadow-tip-curve]
