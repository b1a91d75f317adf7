// Verdicts, follow-through and diagnosis, as in problemgen/marking.
const phrase = (key, values) =>
  TABLES.phrases[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

function isWithin(part, root, [low, high]) {
  const [kind, noise] = [KINDS[part.kind], part.asked.noise + 1e-15 * abs(root)];
  const isPlain = !(kind.wraps && abs(root) > 720);
  return isPlain && apart(kind, root, (low + high) / 2) <= (high - low) / 2 + noise;
}

function accepts(part, value) {
  const [kind, roots] = [KINDS[part.kind], rootsOf(value)];
  if (!roots.length || roots.length !== part.accepted.length)
    return gap(kind, value, part.value) === 0;
  return rotations(roots).some((order) =>
    order.every((root, at) => isWithin(part, root, part.accepted[at])),
  );
}

function hasOneRootOfTwo(part, value) {
  const roots = rootsOf(value);
  const isFound = (ends) => roots.some((root) => isWithin(part, root, ends));
  return roots.length <= 2 && part.accepted.length === 2 && part.accepted.filter(isFound).length === 1;
}

function isTrivial(part, value) {
  if (!isNumber(value)) return !part.choices.includes(value);
  const kind = KINDS[part.kind];
  const isAngle = kind.unit.dimension === "angle" && kind.style !== "clock";
  return abs(isAngle ? remainder(value, 90) : value) <= part.tolerance;
}

// The places of the earlier wrong answers that this one follows from.
function carriedErrors({ parts, steps }, place, values) {
  const part = parts[place];
  const usable = [...parts.keys()].slice(0, steps.length && place).filter((at) => {
    const isPossible = !isNumber(values[at]) || allows(KINDS[parts[at].kind], values[at]);
    return (
      at in values &&
      isPossible &&
      !isTrivial(parts[at], values[at]) &&
      !accepts(parts[at], values[at])
    );
  });
  const follows = (places) =>
    consequences(steps, part.name, new Map(places.map((at) => [parts[at].name, values[at]]))).some(
      (value) =>
        gap(KINDS[part.kind], value, values[place]) <= part.tolerance + part.asked.noise &&
        !isTrivial(part, value),
    );
  if (!usable.length || !follows(usable) || follows([])) return [];
  const needed = usable.filter((at) => !follows(usable.filter((other) => other !== at)));
  const carried = needed.length ? needed : usable;
  const numberGap = (own, at, other) =>
    isNumber(own) && isNumber(other)
      ? abs(own - other * (KINDS[part.kind].unit.size / KINDS[parts[at].kind].unit.size))
      : Infinity;
  const isCopied = (at) =>
    numberGap(values[place], at, values[at]) < part.asked.noise &&
    numberGap(part.value, at, parts[at].value) > 2 * part.tolerance;
  return carried.some(isCopied) ? [] : carried;
}

function explains(slip, part, lead, typed) {
  if (!lead) return false;
  const isLiteral = slip.literal || rootsOf(typed).some((root) => abs(root) > 360);
  const off = (value) => gap(isLiteral ? { wraps: false } : KINDS[part.kind], typed, value);
  const { noise } = part.asked;
  if (off(lead.value) > lead.reach + noise) return false;
  return off(lead.value) <= lead.slack + noise || lead.coarser.some((value) => off(value) < noise);
}

function diagnose({ parts, slips }, place, values) {
  const others = [...parts.keys()].filter((at) => at !== place && at in values);
  let [best, bestSupport] = [null, -1];
  for (const slip of slips) {
    const fits = (at) => explains(slip, parts[at], slip.parts[at], values[at]);
    if (!fits(place) || !others.filter((at) => at < place && slip.parts[at]).every(fits)) continue;
    const support = others.filter(fits).length;
    const couldSupport = others.some((at) => slip.parts[at] && !accepts(parts[at], values[at]));
    if (support > bestSupport && (support || !slip.parts[place].needsSupport[+couldSupport])) {
      [best, bestSupport] = [{ ...slip.parts[place], mistake: slip.key, nudge: slip.nudge }, support];
    }
  }
  return best;
}

// `brief` is the feedback without the right answer, for a student who is still trying.
function judge(problem, place, values) {
  const [part, value] = [problem.parts[place], values[place]];
  const words = { read: echoOf(value, part), answer: part.expected };
  const read = phrase("correct", words);
  if (accepts(part, value))
    return { verdict: "correct", marks: part.marks, feedback: read, brief: read };
  const carried = part.options.length ? [] : carriedErrors(problem, place, values);
  if (carried.length) {
    words.parts = carried.map((at) => `(${problem.parts[at].letter})`).join(" and ");
    const [feedback, brief] = ["follow_through", "nudge_follow_through"].map((key) =>
      phrase(key, words),
    );
    return { verdict: "follow-through", marks: part.marks, feedback, brief };
  }
  const cause = part.options.length
    ? part.options.find((option) => gap(KINDS[part.kind], option.value, value) <= part.tolerance)
    : diagnose(problem, place, values);
  let { said = "", nudge = "", marks = 0, mistake = null } = cause ?? {};
  if (!part.options.length && hasOneRootOfTwo(part, value) && part.marks / 2 > marks)
    [said, nudge, marks, mistake] = [phrase("one_root"), phrase("one_root"), part.marks / 2, mistake ?? "roots"];
  const feedback = phrase(said ? "diagnosed" : "wrong", { ...words, mistake: said });
  return { verdict: "wrong", marks, mistake, feedback, brief: `${read} ${nudge}`.trim() };
}

// A right reading alone, or else all of them from the nearest.
function likeliest(readings, part) {
  const right = readings.find((value) => accepts(part, value));
  const off = (value) => gap(KINDS[part.kind], value, part.value);
  return right === undefined ? readings.sort((a, b) => off(a) - off(b) || 0) : [right];
}

// A part's side of a ±, and then the same with the unit that the other side lends it.
function ownShare(text, role) {
  const bare = text.replace(/[()]/g, "");
  const found = role && new RegExp(TABLES.plusOrMinus).exec(bare);
  if (!found) return [text];
  const sides = [bare.slice(0, found.index), bare.slice(found.index + found[0].length)];
  const [value, error] = sides.map(stripped);
  const [valueUnit, errorUnit] = [value, error].map((side) => /[^0-9]*$/.exec(side)[0]);
  if ("of" in role) return errorUnit || !value ? [error] : [error, error + (valueUnit || role.unit)];
  return valueUnit || !errorUnit ? [value] : [value, value + errorUnit];
}

function readPart(text, part) {
  const [first, ...others] = ownShare(text, part.role);
  const further = others.flatMap((other) => unlessRefused(() => readAnswer(other, part)));
  return [...readAnswer(first, part), ...further];
}

function markProblem(problem, typed) {
  const texts = problem.parts.map(({ role }, place) => {
    const [own, beside] = [typed[place] ?? "", typed[role?.of] ?? ""];
    return !stripped(own) && new RegExp(TABLES.plusOrMinus).test(beside) ? beside : own;
  });
  const readings = new Map();
  const unread = problem.parts.map((part, place) => {
    if (!stripped(texts[place] ?? "")) {
      return {
        verdict: "blank",
        marks: 0,
        feedback: phrase("blank", { answer: part.expected }),
        brief: phrase("nudge_blank"),
      };
    }
    return unlessRefused(
      () =>
        part.task
          ? judgeTask(texts[place], part)
          : void readings.set(place, likeliest(readPart(texts[place], part), part)),
      ({ message }) => ({ verdict: "unreadable", marks: 0, feedback: message, brief: message }),
    );
  });
  const ways = combinations([...readings.values()]).map((chosen) => {
    const values = Object.fromEntries([...readings.keys()].map((place, at) => [place, chosen[at]]));
    return unread.map((marked, place) => marked ?? judge(problem, place, values));
  });
  return bestOf(ways, (parts) => parts.reduce((total, part) => total + part.marks, 0));
}

// How a text is read, with nothing of whether it is right.
function echo(text, part) {
  const [read, ...others] = new Set(
    part.task
      ? taskReadings(text, part).map((each) => each.read)
      : readPart(text, part).map((value) => echoOf(value, part)),
  );
  return phrase(others.length ? "two_readings" : "correct", { read, others: others.join(", or as ") });
}
