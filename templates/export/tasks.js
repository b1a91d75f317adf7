// Formulas, claims, proofs and sketches, as in problemgen/marking/tasks.
const TASK_WORDS = TABLES.taskWords;
const inHalves = (marks) => Math.floor(2 * marks + 1e-9) / 2;
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const matching = (key, text) => new RegExp(TASK_WORDS[key], "u").exec(text);
const refuseTask = (key, values) => refuse(phrase(key, values));
const refuseTicks = (task) =>
  refuseTask("task_bad_ticks", { marks: task.marks, count: task.ticks.length });

function byHand(typed, task) {
  const text = typed.toLowerCase();
  let found = matching("marks", text);
  if (found) {
    const marks = +found[1].replace(",", ".");
    if (marks > task.marks || +(found[2] ?? task.marks) !== task.marks) refuseTicks(task);
    return { read: phrase("task_marks", { marks, out_of: task.marks }), marks, byHand: true };
  }
  if (matching("no_ticks", text)) return { read: phrase("task_no_ticks"), marks: 0, byHand: true };
  let numbers = task.ticks.map((_, place) => place + 1);
  if (!matching("all_ticks", text)) {
    if (!(found = matching("ticks", text))) return null;
    numbers = [...new Set(found[1].match(/[0-9]+/g).map(Number))].sort((a, b) => a - b);
  }
  if (!numbers.every((number) => number >= 1 && number <= task.ticks.length)) refuseTicks(task);
  const marks = total(numbers.map((number) => task.ticks[number - 1]));
  return { read: phrase("task_ticks", { numbers: numbers.join(" ") }), marks, byHand: true };
}

function claimVerdicts(text, count) {
  const keys = Object.entries({ true: "T", false: "F", left_out: "?" });
  const signs = new Map(keys.flatMap(([key, sign]) => TASK_WORDS[key].map((word) => [word, sign])));
  let found = [...text.matchAll(new RegExp(TASK_WORDS.claim, "gu"))].flatMap(([, number, word]) =>
    (signs.has(word) || number ? [word] : [...word]).map((piece) => [number, piece]),
  );
  if (!found.length || !found.every(([, word]) => signs.has(word))) return null;
  if (found.every(([number]) => number)) {
    const numbered = new Map(found.map(([number, word]) => [+number, signs.get(word)]));
    const isWhole =
      numbered.size === found.length && [...numbered.keys()].every((n) => n >= 1 && n <= count);
    return isWhole ? Array.from({ length: count }, (_, at) => numbered.get(at + 1) ?? "?") : null;
  }
  if (found.length > count) found = found.filter(([, word]) => !"-–—".includes(word));
  const isInOrder = found.every(([number], at) => !number || +number === at + 1);
  return found.length === count && isInOrder ? found.map(([, word]) => signs.get(word)) : null;
}

function judgeClaims(text, task) {
  const count = task.right.length;
  const typed = claimVerdicts(text.toLowerCase(), count) ?? refuseTask("task_bad_claims", { count });
  const right = typed.filter((sign, at) => sign === task.right[at]).length;
  const wrong = typed.filter((sign) => sign !== "?").length - right;
  const marks = inHalves((task.marks * Math.max(0, right - 2 * wrong)) / count);
  return [{ read: typed.join(" "), marks, said: phrase("task_claims_said", { right, wrong }) }];
}

function soundBeginning(letters, lines) {
  for (const [place, letter] of letters.entries()) {
    const [before, { wrong, needs }] = [letters.slice(0, place), lines[letter]];
    if (wrong) return [before, phrase("task_false_line", { letter, why: wrong })];
    if (!needs.every((each) => before.includes(each)))
      return [before, phrase("task_early_line", { letter })];
  }
  return [letters, ""];
}

function judgeProof(text, task) {
  const judged = byHand(text, task);
  if (judged) return [judged];
  const { lines, needed } = task;
  const latin = text.toUpperCase().replace(/[АВСΑΒ]/g, (each) => "ABCAB"["АВСΑΒ".indexOf(each)]);
  const letters = [...latin.replace(/\b(?:THEN|AND)\b|[-–—→> ,;.()[\]]/g, "")];
  if (!letters.length || new Set(letters).size < letters.length || !letters.every((l) => l in lines))
    refuseTask("task_bad_lines", { last: Object.keys(lines).sort().at(-1) });
  const [read, [sound, said]] = [letters.join(" "), soundBeginning(letters, lines)];
  if (!said && sound.includes(needed.at(-1))) return [{ read, marks: task.marks }];
  const done = task.ticks.filter((_, at) => sound.includes(needed[at]));
  const marks = done.length > 2 && 2 * done.length >= needed.length ? inHalves(total(done) / 2) : 0;
  const earned = marks ? ` ${phrase("task_part_proof", { marks })}` : "";
  return [{ read, marks, said: (said || phrase("task_unfinished")) + earned }];
}

function taskReadings(typed, { task, data }) {
  if ([...typed].length > TABLES.maxLength) refuseTask("task_too_long");
  const judges = {
    formula: judgeFormula,
    claims: judgeClaims,
    proof: judgeProof,
    sketch: (text) => [byHand(text, data) ?? refuseTicks(data)],
  };
  return judges[task](typed.replace(new RegExp(TASK_WORDS.spaces, "gu"), " ").replace(/^ | $/g, ""), data);
}

function judgeTask(text, part) {
  const { read, marks, said, byHand } = bestOf(taskReadings(text, part), (each) => each.marks);
  const brief = phrase(byHand ? "by_hand" : "correct", { read });
  if (byHand || marks === part.marks)
    return { verdict: byHand ? "by-hand" : "correct", marks, feedback: brief, brief };
  const words = { read, mistake: said, answer: part.expected };
  return { verdict: "wrong", marks, feedback: phrase(said ? "diagnosed" : "wrong", words), brief };
}
