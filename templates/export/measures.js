// Read one signed measure, as problemgen/quantities/measures.py does.
class Unreadable extends Error {}
const refuse = (cause) => {
  throw new Unreadable(cause);
};
const pattern = (name, flags = "") =>
  new RegExp(TABLES.patterns[name][0], TABLES.patterns[name][1] + flags);
const whole = (source, text, flags = "u") => new RegExp(`^(?:${source})$`, flags).exec(text);
const wholly = (name, text) => whole(TABLES.patterns[name][0], text, TABLES.patterns[name][1]);
const isTime = (unit) => unit.fields[0].mark === "h";
const unitSpelled = (spelling, dimension) =>
  UNITS.find((unit) => unit.dimension === dimension && unit.spellings.includes(spelling));

function readMeasure(text, part) {
  const kind = KINDS[part.kind];
  if (kind.letters.includes("S") && /(m ?[\d.,]+ ?S|' ?[\d.,]+s)$/.test(text)) {
    refuse("the last letter could mean seconds or south");
  }
  text = withoutTags(withOneWordUnit(text.toLowerCase()), kind).replace(
    /(?<=\d)([°'"dhms])(\.\d+)/g,
    "$2$1",
  );
  const halfDay = /^(.*\d) ?([ap])\.? ?m\.?$/.exec(text);
  if (halfDay) return twelveHourTime(halfDay[1], halfDay[2] === "p", part);
  const quadrant = /^([ns]) ?(\d.*?) ?([ew])$/.exec(text);
  if (quadrant && kind.north !== null) {
    const [origin, sense] = TABLES.fromNorth[quadrant[1] + quadrant[3]];
    return modulo(kind.north + origin + sense * unsigned(quadrant[2], part), 360);
  }
  const [rest, letter] = withoutLetter(text, kind);
  const sign = /^[-+]?/.exec(rest)[0];
  const isNegative = sign === "-" || (letter && kind.letters[1] === letter);
  if (sign && letter && isNegative) refuse(`it has both a ${sign} sign and ${letter}`);
  const size = unsigned(rest.slice(sign.length).trim(), part);
  if (kind.style === "clock" && size > 720) refuse("it is not a time of day");
  return isNegative ? -size : size;
}

function withOneWordUnit(text) {
  if (/\d$/.test(text) && !/[k^]/.test(text)) return text;
  for (const [spelling, word] of TABLES.inOneWord)
    text = text.replace(new RegExp(`(?:${spelling})$`, "u"), word);
  return text.replace(/(?<=\d) ?million\b/g, "e6");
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
  const time = unsigned(text, part);
  if (time >= 13 * 15 && !(afternoon && time < 360)) refuse("the hour does not fit am or pm");
  return (time % 180) + (afternoon ? 180 : 0);
}

// Every value that the digits could mean, the decimal-comma reading first.
function numeralReadings(digits, power = 0) {
  const spellings = /^(\d+[.,]?\d*|[.,]\d+)$/.test(digits) ? [digits.replace(",", ".")] : [];
  const grouped = /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:([.,])([\d ]*))?$/.exec(digits);
  if (grouped && grouped[2] !== grouped[3] && !/^\d+\.\d+$/.test(digits)) {
    spellings.push(
      `${grouped[1].replaceAll(grouped[2], "")}.${(grouped[4] ?? "").replaceAll(" ", "")}`,
    );
  }
  if (!spellings.length) refuse("it is not one number");
  const values = spellings.map((spelling) => Number(`${spelling}e${power}`));
  return max(...values) > 1e15 ? refuse("the number is too large") : values;
}

function unsigned(text, part) {
  const kind = KINDS[part.kind];
  const single = wholly("single", text)?.groups;
  const isAngle = kind.unit.dimension === "angle";
  if (!single || (isAngle && /[' ]/.test(single.digits))) {
    return isAngle ? sexagesimal(text, kind) : refuse("it is not one number");
  }
  const unit = leadingUnit(single.unit, kind);
  const [decimal, grouped] = numeralReadings(single.digits, single.power).map(
    (each) => each * unit.size,
  );
  if (grouped === undefined || grouped > (isAngle ? 360 : max(kind.high, -kind.low)))
    return decimal;
  if (part.precision?.size >= unit.size) return grouped;
  return refuse("the comma could be a decimal mark or separate thousands");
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
  return total;
}
