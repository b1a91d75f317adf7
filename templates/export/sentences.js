// The grammar of a typed answer, as in problemgen/quantities/sentences.py.

const SAID = ["value", "choice", "outcome", "option"];
const NEVERS = ["never", "no solution"];
const TWO_VALUES = "it gives more than one value";
const TWO_ANSWERS = "it gives more than one answer";

function readingsOf(typed, part) {
  checkNegations(typed);
  const kept = withoutRemarks(withoutUncertainty(typed, part), part);
  const items = has(part, "limit") ? withoutPole(kept) : kept;
  const [kind, said] = [KINDS[part.kind], withRole(items, ...SAID)];
  if (!said.length) refuse(part.choices.length ? "it is not a choice" : "it has no value");
  if (withRole(items, "or").length >= said.length) refuse(TWO_VALUES);
  if (withRole(said, "option").length) return [chosenOption(items, part)];
  const words = wordsOf(said, part);
  const differs = (value) => words.some((word) => gap(kind, value, word));
  if (!withRole(said, "value").length) {
    if (!part.choices.length) refuseAny(items, ...DIRECTION_ROLES, "bound", "inequality");
    return differs(words[0]) ? refuse(TWO_ANSWERS) : [words[0]];
  }
  refuseAny(items, "reason");
  const numbers = numbersOf(items, part).filter((value) => !differs(value));
  return numbers.length ? numbers : refuse(TWO_ANSWERS);
}

function refuseAny(items, ...roles) {
  const [found] = withRole(items, ...roles);
  if (found) refuse(`“${found.text.split(" ")[0]}” is not understood here`);
}

function clausesOf(items) {
  const clauses = [[]];
  for (const each of items) {
    if (["mark", "or"].includes(each.role)) clauses.push([]);
    else clauses.at(-1).push(each);
  }
  return clauses;
}

function checkNegations(items) {
  for (const clause of clausesOf(items)) {
    const all = withRole(clause, ...SAID);
    const said = all.length > 1 && all[0].text === "no" ? all.slice(1) : all;
    const isDenied = said.length > 1 && said.some((each) => each.means === "never");
    const isLoneNo =
      clause.length === 1 &&
      clause[0].text === "no" &&
      !withRole(items, "value", "choice", "option").length;
    if (isDenied || (withRole(clause, "negation").length && !isLoneNo))
      refuse("it says what the answer is not");
  }
}

function withoutUncertainty(items, part) {
  const place = items.findIndex((each) => each.role === "plus-minus");
  if (place < 0) return items;
  const sizes = (items[place + 1]?.readings ?? []).map((each) => abs(each.value));
  if (!sizes.length || !withRole(items.slice(0, place), "value").length) refuse(TWO_VALUES);
  if (min(...sizes) > TABLES.widestUncertainty * part.precision.size + part.asked.noise)
    refuse("its uncertainty is too wide");
  return withoutUncertainty([...items.slice(0, place), ...items.slice(place + 2)], part);
}

function withoutRemarks(items, { asked: { meanings } }) {
  const rest = items.filter(
    ({ role, means }) =>
      role !== "outcome" || means in meanings || !["never rises", "never sets"].includes(means),
  );
  const isAnswer = ({ means }) => !NEVERS.includes(means) || means in meanings;
  return withRole(rest, ...SAID).some(isAnswer) ? rest : items;
}

function wordsOf(said, { choices, asked: { meanings } }) {
  const meant = (role) => withRole(said, role).map((each) => each.means);
  const isSpecific = meant("outcome").some((each) => !NEVERS.includes(each));
  const outcomes = meant("outcome")
    .filter((each) => !isSpecific || !NEVERS.includes(each) || each in meanings)
    .map((outcome) => {
      if (outcome in meanings) return meanings[outcome];
      if (choices.length) refuse("it is not a choice");
      if (NEVERS.includes(outcome) && "never sets" in meanings)
        refuse("it could mean “never rises” or “never sets”");
      return outcome;
    });
  return [...meant("choice"), ...outcomes];
}

function chosenOption(items, part) {
  const letters = new Set(withRole(items, "option").map((each) => each.means));
  const { value } = part.options.find(({ letter }) => letters.has(letter.toLowerCase()));
  const rest = items.filter((each) => !["option", "or"].includes(each.role));
  const repeated = withRole(rest, ...SAID).length ? readingsOf(rest, part) : [value];
  const isOther = (each) => gap(KINDS[part.kind], each, value) > part.precision.size + part.asked.noise;
  return letters.size > 1 || repeated.every(isOther) ? refuse(TWO_VALUES) : value;
}

// Each value, with the directions that go with it.
function withWords(items) {
  const [pairs, loose] = [[], []];
  for (const clause of clausesOf(items)) {
    const [start, waiting] = [pairs.length, []];
    for (const each of clause) {
      if (each.role === "value") pairs.push([each, waiting.splice(0)]);
      else if (DIRECTION_ROLES.includes(each.role))
        (pairs.length > start ? pairs.at(-1)[1] : waiting).push(each);
    }
    loose.push(...waiting);
  }
  return pairs.map(([value, words]) => [value, [...words, ...loose]]);
}

function numbersOf(items, part) {
  const kind = KINDS[part.kind];
  const eachValue = withWords(items).map(([value, words]) => {
    const readings = value.readings.flatMap((each) => pointed(each, words, part));
    const bare = has(part, "same_hemisphere") ? readings.filter((each) => !each.sense) : [];
    return [...readings, ...bare.map((each) => ({ ...each, value: -each.value }))].map((each) => ({
      ...each,
      step: rounding(value.text, each, kind),
    }));
  });
  const found = combinations(eachValue).flatMap((measures) => {
    const roots = sorted(distinct(measures, kind, part.asked.noise).map((root) => root.value));
    return part.several ? [roots] : roots.length === 1 ? roots : [];
  });
  if (!found.length) refuse(TWO_VALUES);
  const misfit = (value) => (isNumber(value) ? misfitBound(items, value) : "");
  const fitting = found.filter((value) => !misfit(value));
  return fitting.length ? fitting : refuse(misfit(found[0]));
}

function rounding(text, { step }, kind) {
  const zeros = /^-?\d\d+?(0+) ?[a-z]*$/.exec(text.replace(/[, ](?=\d{3})/g, ""));
  const isCounted = kind.unit.dimension !== "angle" && ["plain", "signed"].includes(kind.style);
  return zeros && isCounted ? step * 10 ** zeros[1].length : step;
}

function distinct(measures, kind, noise) {
  const kept = [];
  for (const each of [...measures].sort((a, b) => a.step - b.step))
    if (!kept.some((finer) => isRoundedForm(each, finer, kind, noise))) kept.push(each);
  return kept;
}

function isRoundedForm(coarse, fine, kind, noise) {
  const off = apart(kind, coarse.value, fine.value);
  if (coarse.step < 1.01 * fine.step) return off < noise;
  const isCutOff = abs(coarse.value) < abs(fine.value) && coarse.value * fine.value >= 0;
  return off < (isCutOff ? coarse.step - noise : (coarse.step + fine.step) / 2 + noise);
}
