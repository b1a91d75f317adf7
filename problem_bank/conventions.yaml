# A sheet prints the entries that the kinds of its givens and answers name, in this order.
triangle: In a spherical triangle, side a lies opposite angle A, and every side and angle is less than 180°.
latitude: Latitude is positive north; give its sign, or N or S.
longitude: Longitude is positive east; give its sign, or E or W.
azimuth: Azimuth runs from north through east, from 0° to 360°.
south_azimuth: Azimuth runs from south through west, from 0° to 360°.
position_angle: A position angle runs from north through east, from 0° to 360°.
bearing: A bearing runs from north through east, from 0° to 360°.
hour_angle: Hour angle runs west from the meridian, from 0h to 24h.
ecliptic_longitude: Ecliptic longitude runs east from the March equinox, from 0° to 360°.
equation_of_time: The equation of time is apparent minus mean solar time.
zone: Zone time UTC+N is N hours ahead of UT. There is no summer time unless a problem says so.
clock_time: Times of day are on the 24-hour clock.
julian_date: JD 2451545.0 is 12:00 UT on Saturday 1 January 2000.
mjd: The modified Julian date, MJD, is 2400000.5 less than JD.
calendar: Dates from 15 October 1582 onwards are in the Gregorian calendar, and earlier ones in the Julian.
common_year: A date without a year is in a year of 365 days.
