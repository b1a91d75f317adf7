// Read dates and years, as problemgen/quantities/dates.py does.

function calendarReadings(text, style) {
  if (style === "year") return [readYear(text)];
  return style === "date" ? readDates(text) : readDaysOfYear(text);
}

// The text without its era, and −1 for BC, 1 for AD or 0 for neither.
function withoutEra(text) {
  const eras = [...text.matchAll(pattern("era", "g"))];
  if (eras.length > 1) refuse("it has two eras");
  return eras.length ? [text.replace(pattern("era"), " ").trim(), eras[0][1] ? -1 : 1] : [text, 0];
}

const astronomical = (year, era) =>
  era && year < 1 ? refuse("years BC and AD start at 1") : era < 0 ? 1 - year : year;

function readYear(typed) {
  const [digits, era] = withoutEra(typed.replace(/^year /, "").replace(/ yr$/, ""));
  const text = digits.replace(/^(-?[1-9]\d?)[, ](\d{3})$/, "$1$2");
  if (!/^[-+]? ?\d{1,6}(\.\d+|,\d{1,2})?$/.test(text)) refuse("it is not a year");
  return astronomical(Number(text.replace(" ", "").replace(",", ".")), era);
}

function readDates(typed) {
  const [bare, era] = withoutEra(typed.replace(pattern("midnight"), ""));
  const text = bare.replace(
    pattern("romanMonth", "g"),
    (_, month) => ` ${TABLES.months[TABLES.roman.indexOf(month)].toLowerCase()} `,
  );
  const fields = (form) => form.exec(text)?.slice(1).map(Number);
  const iso = fields(/^(-?\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)\.?$/);
  const [first, second, year] = fields(/^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4})$/) ?? [];
  const eitherWay = year === undefined ? null : [[year, second, first], [year, first, second]];
  const found = (iso ? [iso] : (eitherWay ?? [dateInWords(text, era)]))
    .map(([year, month, day]) => julianDate(astronomical(year, era), month, day))
    .filter((jd) => !Number.isNaN(jd));
  return found.length ? [...new Set(found)] : refuse("the calendar has no such day");
}

function dateInWords(text, era) {
  if (!/^[a-z\d][a-z\d ,./-]*$/.test(text) || / -\d/.test(text)) refuse("it is not a date");
  const placeIn = (names, word) =>
    word.length < 3 ? 0 : 1 + names.findIndex((name) => name.toLowerCase().startsWith(word));
  const words = (text.replace(/(?<=\d)(st|nd|rd|th)\b/g, "").match(/[a-z]+/g) ?? []).filter(
    (word) => !["of", "the", "on"].includes(word) && !placeIn(TABLES.weekdays, word),
  );
  const numbers = text.match(/\d+/g) ?? [];
  const month = words.length === 1 && placeIn(TABLES.months, words[0]);
  if (!month || ![1, 2].includes(numbers.length)) refuse("it is not a date");
  if (numbers.length === 1) refuse("a date needs its day, month and year");
  const [day, year] = numbers[0].length > 2 ? numbers.reverse() : numbers;
  if (year.length > 4 || (year.length < 3 && !era))
    refuse("the year needs its four digits, or AD or BC");
  return [Number(year), month, Number(day)];
}

function readDaysOfYear(text) {
  const counted = /^day ([1-9]\d{0,2})$/.exec(text);
  if (counted) return [Number(counted[1])];
  const numeric = /^(--)?(\d\d?) ?[-/.] ?(\d\d?)\.?$/.exec(text);
  if (numeric)
    text = numeric[1] ? `2000-${numeric[2]}-${numeric[3]}` : `${numeric[2]}/${numeric[3]}/2000`;
  else if (text.match(/\d+/g)?.length === 1 && /[a-z]/.test(text)) text += " 2000";
  return readDates(text).map(
    (jd) =>
      julianDate(TABLES.commonYear, ...calendarDate(jd).slice(1)) - COMMON_YEAR_EVE ||
      refuse("this problem's year has 365 days, and no 29 February"),
  );
}
