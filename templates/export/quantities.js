// Values, kinds and the calendar, as in problemgen/quantities. Angles and times are in degrees.
const { units: UNITS, kinds: KINDS, noise: NOISE } = TABLES;
for (const unit of UNITS) unit.fields = unit.fields.map((place) => UNITS[place]);
for (const kind of Object.values(KINDS)) kind.unit = UNITS[kind.unit];

const { abs, floor, max, min } = Math;
const isNumber = (value) => typeof value === "number";
const modulo = (x, y) => (x % y < 0 ? (x % y) + y : x % y);
const remainder = (x, y) => (abs(x % y) > y / 2 ? (x % y) - Math.sign(x) * y : x % y);
const countSteps = (value, step) => Math.sign(value) * floor(abs(value) / step + 0.5 + 1e-6);
const roundTo = (value, step) => countSteps(value, step) * step;
const sorted = (numbers) => [...numbers].sort((a, b) => a - b);
const rootsOf = (value) => (typeof value === "string" ? [] : sorted([value].flat()));
const rotations = (roots) => roots.map((_, at) => [...roots.slice(at), ...roots.slice(0, at)]);
// The first of those that score highest.
const bestOf = (all, score) =>
  all.reduce((best, each) => (score(each) > score(best) ? each : best), all[0]);
// The first few ways to take one of each list.
const combinations = (lists) =>
  lists.reduce(
    (ways, list) =>
      ways.flatMap((way) => list.map((each) => [...way, each])).slice(0, TABLES.mostReadings),
    [[]],
  );
const isSame = (first, second) => JSON.stringify(first) === JSON.stringify(second);
const isNoSolution = (value) => isSame(value, []) || TABLES.noSolution.includes(value);
const apart = (kind, a, b) => abs(kind.wraps ? remainder(a - b, kind.turn) : a - b);

function wrap(kind, value) {
  if (!kind.wraps) return value;
  const wrapped = modulo(value - kind.low, kind.turn);
  if (min(wrapped, kind.turn - wrapped) < NOISE) return kind.low < 0 ? kind.high : kind.low;
  return kind.low < value && value < kind.high ? value : kind.low + wrapped;
}

function allows(kind, value) {
  if (kind.wraps) return abs(value) <= kind.turn + NOISE;
  if (kind.open_ends) return kind.low < value && value < kind.high;
  return kind.low - NOISE <= value && value <= kind.high + NOISE;
}

// How far apart two values are; infinity if they differ in more than size.
function gap(kind, first, second) {
  const [ours, theirs] = [rootsOf(first), rootsOf(second)];
  if (!ours.length || ours.length !== theirs.length) {
    return isSame(first, second) || (isNoSolution(first) && isNoSolution(second)) ? 0 : Infinity;
  }
  const widest = (roots) => max(...roots.map((root, at) => apart(kind, ours[at], root)));
  return min(...rotations(theirs).map(widest));
}

function calendarDate(jd) {
  const number = floor(jd + 0.5);
  const quarters = 4 * (number - 1721120) + 3;
  const [centuries, days] =
    number >= 2299161
      ? [floor(quarters / 146097), floor((quarters % 146097) / 4)]
      : [0, number - 1721118];
  const fifths = 5 * floor(modulo(4 * days + 3, 1461) / 4) + 2;
  const months = floor(fifths / 153) + 2;
  const year = 100 * centuries + floor((4 * days + 3) / 1461) + floor(months / 12);
  return [year, (months % 12) + 1, floor((fifths % 153) / 5) + 1];
}

// NaN for a day that the calendar does not have.
function julianDate(year, month, day) {
  const years = floor((12 * year + month - 3) / 12);
  const days = 365 * years + floor(years / 4) + floor((153 * modulo(month - 3, 12) + 2) / 5) + day;
  const isGregorian = 1e4 * year + 100 * month + day >= 15821015;
  const jd = days + (isGregorian ? floor(years / 400) - floor(years / 100) + 1721118.5 : 1721116.5);
  return isSame(calendarDate(jd), [year, month, day]) ? jd : NaN;
}

const COMMON_YEAR_EVE = julianDate(TABLES.commonYear - 1, 12, 31);
