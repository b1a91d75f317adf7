// Cut a typed answer into values and known phrases, as problemgen/quantities/scanning.py does.

const item = (role, text, means = "", readings = []) => ({ role, text, means, readings });
const has = (part, trait) => part.asked.traits.includes(trait);
const serving = (entries, part) =>
  entries.filter(({ only }) => !only.length || only.some((trait) => has(part, trait)));

function matchAt(source, text, place) {
  const sticky = regex(source, "y");
  sticky.lastIndex = place;
  return sticky.exec(text)?.[0];
}

// Further readings, whose refusal counts only if none has been found.
const joinedTo = (found, read) => [
  ...found,
  ...unlessRefused(read, (error) => (found.length ? [] : refuse(error.message))),
];

function valueReadings(text, part) {
  if (has(part, "calendar"))
    return calendarReadings(text, KINDS[part.kind].style).map((value) => measure(value, 1));
  const local = serving(TABLES.rules.notations, part)
    .filter(({ find }) => regex(find).test(text))
    .flatMap(({ find, put }) =>
      unlessRefused(() => measureReadings(text.replace(regex(find, "g"), put), part)),
    );
  return joinedTo(local, () => measureReadings(text, part));
}

const rewritten = (text, name, part) =>
  serving(TABLES.rules[name], part).reduce(
    (soFar, { find, put }) => soFar.replace(regex(find, "g"), put).trim(),
    text,
  );

function respelled(typed, part) {
  const text = rewritten(typed.replace(regex(part.asked.ownName, "g"), ""), "respellings", part);
  const refusal = TABLES.rules.refusals.find(({ find }) => regex(find).test(text));
  return refusal ? refuse(refusal.put) : text;
}

const isInPrompt = (words, part) =>
  ` ${part.asked.prompt.replace(/[^a-z]/gu, " ")} `.includes(` ${words} `);

function scanned(text, part) {
  const items = [];
  for (let place = 0; place < text.length; place += text[place] === " ") {
    const found = bestOf([...candidates(text, place, part)], (each) => each.text.length);
    const followsValue = items.at(-1)?.role === "value";
    if (!found || found.role === "unknown" || (found.role === "symbol" && followsValue))
      refuse(`“${found?.text ?? text.slice(place).split(" ")[0]}” is not understood`);
    const { unit, noun } = KINDS[part.kind];
    const isOtherWord = found.role === "filler" && !unit.spellings.includes(found.text);
    if (followsValue && isOtherWord && has(part, "guarded"))
      refuse(`“${found.text}” is not a unit for this ${noun}`);
    if (followsValue && found.readings.length && "+-".includes(found.text[0]))
      refuse("it is a sum or a range, and more than one value");
    if (found.role === "change" && !isInPrompt(found.text, part))
      refuse(`“${found.text}” could change the value`);
    items.push(found);
    if (withRole(items, "value").length > TABLES.mostValues) refuse("it gives more than one value");
    place += found.text.length;
  }
  return items;
}

function* candidates(text, place, part) {
  if (!part.choices.length) yield* longestValue(text, place, part);
  const word = matchAt(TABLES.patterns.word, text, place) ?? "";
  if (part.options.some(({ letter }) => letter.toLowerCase() === word))
    yield item("option", word, word);
  for (const { find, role, means } of serving([...part.asked.choices, ...TABLES.known], part)) {
    const found = matchAt(find, text, place);
    if (found) yield item(role, found, means);
  }
  const isFiller = TABLES.fillers.includes(word);
  if (UNITS.some((unit) => !unit.typed && unit.spellings.includes(word))) {
    const isKnown = isFiller || isInPrompt(word, part) || part.choices.length;
    const isOwn = KINDS[part.kind].unit.spellings.includes(word);
    yield item(isOwn ? "filler" : isKnown ? "symbol" : "change", word);
  } else if (isFiller || (word.length > 1 && isKnownStem(word.replace(/s$/, ""), part)))
    yield item("filler", word);
}

const isKnownStem = (stem, part) => [TABLES.fillers, part.asked.words].some((l) => l.includes(stem));

function* longestValue(text, place, part) {
  for (let end = min(text.length, place + TABLES.longestValue); end > place; end--) {
    const span = text.slice(place, end);
    if (!/\d/.test(span) || matchAt(TABLES.patterns.valueEnd, text, end) === undefined) continue;
    const readings = unlessRefused(() => valueReadings(span, part));
    if (readings.length) return yield item("value", span, "", readings);
  }
}
