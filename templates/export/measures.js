// Read one signed measure, as problemgen/quantities/measures.py does.
class Unreadable extends Error {}
const refuse = (cause) => {
  throw new Unreadable(cause);
};
const compiled = new Map();
const regex = (source, flags = "") => {
  const key = `${flags}/${source}`;
  if (!compiled.has(key)) compiled.set(key, new RegExp(source, `u${flags}`));
  return compiled.get(key);
};
const pattern = (name, flags) => regex(TABLES.patterns[name], flags);
// What `read` gives, or `otherwise` of its refusal.
function unlessRefused(read, otherwise = () => []) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return otherwise(error);
  }
}
const whole = (source, text) => regex(`^(?:${source})$`).exec(text);
const wholly = (name, text) => whole(TABLES.patterns[name], text);
const measure = (value, step, sense = 0) => ({ value, step, sense });
const isTime = (unit) => unit.fields[0].mark === "h";
const unitSpelled = (spelling, dimension) =>
  UNITS.find((unit) => unit.dimension === dimension && unit.spellings.includes(spelling));

function measureReadings(text, part) {
  const kind = KINDS[part.kind];
  text = withoutTags(text, kind).replace(/(?<=\d)([°'"dhms])(\.\d+)/g, "$2$1");
  const halfDay = /^(.*\d) ?([ap])\.? ?m\.?$/.exec(text);
  if (halfDay) return [twelveHourTime(halfDay[1], halfDay[2] === "p", part)];
  const quadrant = /^([ns])(?:orth|outh)? ?(\d.*?) ?([ew])(?:ast|est)?$/.exec(text);
  if (quadrant && kind.north !== null) {
    const [origin, sense] = TABLES.fromNorth[quadrant[1] + quadrant[3]];
    return unsigned(quadrant[2], part).map(({ value, step }) =>
      measure(modulo(kind.north + origin + sense * value, 360), step, 1),
    );
  }
  const [rest, letter] = withoutLetter(text, kind);
  const sign = { "+": 1, "-": -1 }[rest[0]] ?? 0;
  const sizes = unsigned(rest.slice(abs(sign)).trim(), part);
  if (kind.style === "clock" && (sizes[0].value > 720 || /^0\d\d+(?![\d.,:])/.test(rest)))
    refuse("it is no time of day");
  const signed = sizes.map(({ value, step }) => measure((sign || 1) * value, step, sign));
  if (!letter) return signed;
  return signed.flatMap((each) => directed(each, kind.letters.indexOf(letter) ? -1 : 1, kind));
}

function directed(read, sense, kind) {
  if (read.sense === -sense) refuse("it is both positive and negative");
  const turned = measure(sense * abs(read.value), read.step, sense);
  return kind.name === "hour_angle" && sense < 0 && read.value > 180 ? [read, turned] : [turned];
}

function withoutTags(text, kind) {
  if (kind.style === "zone" && kind.tags.includes(text)) return "0";
  const beside = (tag) =>
    new RegExp(String.raw`^${tag} ?(?=[-+\d])| ?\(?(?<![a-z])${tag}\)?$`, "g");
  return kind.tags.reduce((rest, tag) => rest.replace(beside(tag), ""), text);
}

function withoutLetter(text, kind) {
  const word = `(?<word>${TABLES.compass})`;
  const endsInSeconds =
    /[a-z] ?[\d.,]+ ?s$/.test(text) && !new RegExp(String.raw`^${word} ?[\d.]`).test(text);
  const before = whole(String.raw`${word} ?(?<rest>[-+\d.].*)`, text);
  const after = endsInSeconds
    ? null
    : (whole(String.raw`(?<rest>.*?)(?<![a-z]) ?\(?${word}\)?`, text) ??
      whole(String.raw`(?<rest>.*\d[dms])${word}`, text));
  const found = (before ?? after)?.groups;
  if (!found) return [text, ""];
  const letter = found.word[0].toUpperCase();
  if (kind.letters.includes(letter)) return [found.rest.trim(), letter];
  if (found.word === "s" && !before && kind.unit.fields[0].name !== "deg") return [text, ""];
  return refuse(`${letter} does not go with this ${kind.noun}`);
}

function twelveHourTime(text, afternoon, part) {
  if (KINDS[part.kind].unit.mark !== "h" || !/^\d\d?([:h ].*)?$/.test(text)) {
    refuse("am and pm go with a time such as 6:25");
  }
  const { value: time, step } = unsigned(text, part)[0];
  if (time >= 13 * 15 && !(afternoon && time < 360)) refuse("the hour does not fit am or pm");
  return measure((time % 180) + (afternoon ? 180 : 0), step);
}

const decimalsOf = (digits) => digits.split(".")[1]?.length ?? 0;

// Every value that the digits could mean, with a decimal mark first.
function numeralReadings(digits, power, most) {
  const spellings = /^(\d+[.,]?\d*|[.,]\d+)$/.test(digits) ? [digits.replace(",", ".")] : [];
  const grouped = wholly("grouped", digits);
  if (grouped && grouped[2] !== grouped[3] && !(power && /^\d+\.\d+$/.test(digits))) {
    spellings.push(
      `${grouped[1].replaceAll(grouped[2], "")}.${(grouped[4] ?? "").replaceAll(" ", "")}`,
    );
  }
  if (!spellings.length) refuse("it is not one number");
  const exponent = Number(power ?? 0);
  const readings = spellings.map((each) =>
    measure(Number(`${each}e${exponent}`), Number(`1e${exponent - decimalsOf(each)}`)),
  );
  return readings[0].value > most ? refuse("the number is too large") : readings;
}

function unsigned(text, part) {
  const kind = KINDS[part.kind];
  const single = wholly("single", text)?.groups;
  const isAngle = kind.unit.dimension === "angle";
  if (single && !(isAngle && /[' ]/.test(single.digits)))
    return unitSizes(single.unit, kind).flatMap((size) => singleReadings(single, size, part));
  const fraction = wholly("fraction", text);
  if (fraction)
    return unitSizes(fraction[3], kind).map((size) => measure((fraction[1] / fraction[2]) * size, 0));
  const day = kind.unit.dimension === "days" ? 1 : otherSize("d", kind);
  const days = day && wholly("daysAndHours", text);
  if (days && (days[1] || !isAngle)) {
    const time = sexagesimal(days[2], KINDS.time);
    return [measure((Number(days[1] ?? 0) + time.value / 360) * day, (time.step / 360) * day)];
  }
  return isAngle ? [sexagesimal(text, kind)] : refuse("it is not one number");
}

function singleReadings({ digits, power }, size, part) {
  const kind = KINDS[part.kind];
  const most = kind.takesAnySize ? TABLES.largest : TABLES.longest;
  const sizes = numeralReadings(digits, power, most).map(({ value, step }) =>
    measure(value * size, step * size),
  );
  if (power && kind.takesAnySize) return sizes;
  return sizes.length === 1 ? sizes : withThousands(sizes, digits.includes(","), size, part);
}

function withThousands([decimal, grouped], hasComma, size, { kind: name, precision }) {
  const kind = KINDS[name];
  const isInATurn = kind.unit.dimension === "angle" && name !== "period_hours";
  const limit = isInATurn ? 360 : max(kind.high, -kind.low);
  if (grouped.value > limit || (precision.size < size / 500 && kind.style !== "bare"))
    return [decimal];
  return hasComma && precision.size >= size ? [grouped, decimal] : [decimal, grouped];
}

const otherSize = (spelling, kind) =>
  kind.other_units.find(([spellings]) => spellings.includes(spelling))?.[1];

// An interval's d is days. An answer that may be in degrees keeps that reading too.
function unitSizes(spelling, kind) {
  const other = otherSize(spelling, kind);
  if (!other) return [leadingUnit(spelling, kind).size];
  return spelling === "d" && kind.hours_or_degrees ? [other, 1] : [other];
}

function leadingUnit(spelling, kind) {
  if (!spelling) return kind.unit;
  const unit =
    unitSpelled(spelling, kind.unit.dimension) ??
    refuse(`“${spelling}” is not a unit for this ${kind.noun}`);
  if (unit.dimension !== "angle" || isTime(unit) === isTime(kind.unit)) return unit;
  if (
    kind.hours_or_degrees &&
    (spelling.startsWith("arc") || ["deg", "h", "rad"].includes(unit.name))
  )
    return unit;
  return refuse(`“${spelling}” is not a clear unit for this ${kind.noun}`);
}

function sexagesimal(text, kind) {
  const found = [...text.matchAll(pattern("field", "gy"))];
  if (!found.length || found.map((field) => field[0]).join("") !== text)
    refuse("it is not one number");
  const fields = found.map((field) => ({ digits: field[1].replace(",", "."), mark: field[2] }));
  let unit = leadingUnit(fields[0].mark, kind);
  if (fields.length === 3 && !fields[0].mark && Number(fields[0].digits) === 0)
    unit = unit.fields[0];
  const family = unit.fields;
  const isForWhole =
    family[0].spellings.includes(fields.at(-1).mark) && !fields.slice(0, -1).some((f) => f.mark);
  if (isForWhole && text.includes(":")) fields.at(-1).mark = null;
  let [place, total] = [family.indexOf(unit), Number(fields[0].digits) * unit.size];
  fields.slice(1).forEach(({ digits, mark }, earlier) => {
    const own =
      mark && (unitSpelled(mark, "angle") ?? refuse(`“${mark}” is not a unit of angle or time`));
    const following = own ? own.fields.indexOf(own) : place + 1;
    if (fields[earlier].digits.includes(".") || following <= place || following >= family.length) {
      refuse("it looks like more than one value");
    }
    if (Number(digits) >= 60) refuse("minutes and seconds must be below 60");
    place = following;
    total += Number(digits) * family[place].size;
  });
  return measure(total, family[place].size / 10 ** decimalsOf(fields.at(-1).digits));
}
