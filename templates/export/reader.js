// Read a typed answer, as problemgen/quantities/reading.py and dates.py do.
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
// Python's idea of white space, which is not quite JavaScript's.
const SPACES = "[\\t-\\r\\x1c-\\x1f\\x85\\p{Z}]+";
const stripped = (text) => text.replace(new RegExp(`^${SPACES}|${SPACES}$`, "gu"), "");
const translated = (text, table) =>
  [...text].map((character) => table[character] ?? character).join("");

function plainCharacters(text) {
  text = text
    .replace(new RegExp(`(?<![${RAISED}])⁰(?![${RAISED}])`, "g"), "°")
    .replace(/^\s*⁻/, "-")
    .replace(
      new RegExp(`[${RAISED}]+`, "g"),
      (run) => `^${[...run].map((c) => "0123456789-+"[RAISED.indexOf(c)]).join("")}`,
    );
  return translated(translated(text, TABLES.lookAlikes).normalize("NFKC"), TABLES.lookAlikes)
    .replace(/\p{Cf}/gu, "")
    .replace(
      /\p{Nd}/gu,
      (digit) =>
        digit.codePointAt(0) - TABLES.zeros.findLast((zero) => zero <= digit.codePointAt(0)),
    )
    .replaceAll("''", '"')
    .replace(new RegExp(SPACES, "gu"), " ")
    .trim();
}

// A number, a list of roots or a word. It throws Unreadable, with the cause and an example.
function readAnswer(text, part) {
  const letter = translated(
    plainCharacters(text.slice(0, 20))
      .replace(/^[(). ]+|[(). ]+$/g, "")
      .toUpperCase(),
    TABLES.latin,
  );
  const option = part.options.find((each) => each.letter === letter);
  if (option) return option.value;
  try {
    if ([...text].length > TABLES.maxLength)
      refuse(`it is longer than ${TABLES.maxLength} characters`);
    return readValue(bare(plainCharacters(text)), part);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const letters = part.options.map((each) => each.letter).join(", ");
    const shown = [...stripped(text)]
      .slice(0, 40)
      .join("")
      .replace(/(?![\u200c\u200d])[\p{C}\p{Z}]/gu, " ");
    return refuse(
      letters
        ? `That is not one option. Type one of ${letters}.`
        : `Cannot read “${shown}”: ${error.message}. ${part.advice}`,
    );
  }
}

const bare = (text) => text.trim().replace(pattern("label"), "").replace(/\.$/, "").trim();
const outcomeOf = (text) =>
  Object.keys(TABLES.outcomes).find((outcome) =>
    whole(`((it|the star|the sun|twilight) (is )?)?(${TABLES.outcomes[outcome]})`, text),
  );

function readValue(text, part) {
  const kind = KINDS[part.kind];
  const folded = text.toLowerCase() || refuse("it is empty");
  if (kind.style === "choice") return readChoice(folded, part.choices);
  const outcome = outcomeOf(folded);
  if (outcome)
    return kind.name === "day_length" ? (TABLES.dayLengths[outcome] ?? outcome) : outcome;
  const readCalendar = { day: readDayOfYear, date: readDate, year: readYear }[kind.style];
  if (readCalendar) return readCalendar(folded);
  if (part.several) return sorted(new Set(splitRoots(text).map((root) => readMeasure(root, part))));
  if (/ or |±|;/.test(folded)) refuse("it gives more than one value");
  const limit = kind.name === "latitude" && wholly("poleward", text);
  const value = readMeasure(limit ? limit[2] : text, part);
  const direction = limit?.[1]?.toLowerCase();
  if (direction === (value > 0 ? "south" : "north"))
    refuse(`“${direction} of” does not fit the latitude's hemisphere`);
  return value;
}

function splitRoots(text) {
  text = text.replace(pattern("rootCount"), "").replace(/^[({[](.*)[)}\]]$/, "$1");
  if (/^\d+,[1-9]\d\d°?$/.test(text))
    refuse("the comma could be a decimal mark or separate two values");
  text = text
    .replace(/(?<=[\d°'"]) (?=\d+([.,]\d+)?°)/g, ";")
    .replace(/(\.\d+°?)[ ,](?=[-+]?\d)/g, "$1;");
  return text.split(pattern("rootSeparator")).map(bare);
}

function readChoice(text, choices) {
  const essence = (phrase) =>
    phrase
      .toLowerCase()
      .split(/[\s-]+/)
      .filter((word) => !TABLES.fillers.includes(word))
      .join(" ") || phrase.toLowerCase();
  const typed = essence(text);
  const matches = [
    (choice) => [essence(choice), `${essence(choice)}ern`].includes(typed),
    (choice) => outcomeOf(text) && outcomeOf(choice) === outcomeOf(text),
    (choice) => essence(choice).startsWith(typed),
  ]
    .map((fits) => choices.filter(fits))
    .find((found) => found.length);
  return matches?.length === 1
    ? matches[0]
    : refuse(matches ? "it fits more than one choice" : "it is not a choice");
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
  const [text, era] = withoutEra(typed.replace(/^year /, "").replace(/ yr$/, ""));
  if (!/^[-+]? ?\d{1,6}(\.\d+|,\d{1,2})?$/.test(text)) refuse("it is not a year");
  return astronomical(Number(text.replace(" ", "").replace(",", ".")), era);
}

function readDate(typed) {
  const [text, era] = withoutEra(typed.replace(pattern("midnight"), ""));
  const iso = /^(-?\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)$/.exec(text)?.slice(1).map(Number);
  const numeric = /^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4})$/.exec(text)?.slice(1).map(Number);
  if (numeric && numeric[0] !== numeric[1] && max(numeric[0], numeric[1]) <= 12) {
    refuse("the day and the month could be either way round");
  }
  const [year, month, day] =
    iso ?? (numeric ? [numeric[2], ...sorted(numeric.slice(0, 2))] : dateInWords(text, era));
  return julianDate(astronomical(year, era), month, day) || refuse("the calendar has no such day");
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

function readDayOfYear(text) {
  const numeric = /^(--)?(\d\d?) ?[-/] ?(\d\d?)$/.exec(text);
  if (numeric)
    text = numeric[1] ? `2000-${numeric[2]}-${numeric[3]}` : `${numeric[2]}/${numeric[3]}/2000`;
  else if (text.match(/\d+/g)?.length === 1 && /[a-z]/.test(text)) text += " 2000";
  const [, month, day] = calendarDate(readDate(text));
  return (
    julianDate(TABLES.commonYear, month, day) - COMMON_YEAR_EVE ||
    refuse("this problem's year has 365 days, and no 29 February")
  );
}
