format: 1
id: calendars
title: Counting days
topic: julian-date
needs: [solar-time]
problems: [date-to-julian, days-between, time-scales, julian-to-date, variable-star-maximum,
  calendar-drift]
mistakes: [half-day]
