// Read a typed answer, as problemgen/quantities/reading.py does.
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

const withoutRepeats = (values) =>
  values.filter((value, at) => values.findIndex((each) => isSame(each, value)) === at);
const printable = (text) => text.replace(/(?![\u200c\u200d])[\p{C}\p{Z}]/gu, " ");

// Each honest reading: a number, a list of roots or a word. It throws Unreadable, with the cause.
function readAnswer(text, part) {
  const letter = translated(
    plainCharacters(text.slice(0, 20))
      .replace(/^[(). ]+|[(). ]+$/g, "")
      .toUpperCase(),
    TABLES.latin,
  );
  const option = part.options.find((each) => each.letter === letter);
  if (option) return [option.value];
  return unlessRefused(
    () => withoutRepeats(readPlain(plainText(text, KINDS[part.kind]), part)),
    ({ message }) => {
      const letters = part.options.map((each) => each.letter).join(", ");
      const shown = printable([...stripped(text)].slice(0, 40).join(""));
      refuse(
        letters
          ? `That is not one option. Type one of ${letters}.`
          : `Cannot read “${shown}”: ${printable(message)}. ${part.advice}`,
      );
    },
  );
}

function plainText(typed, kind) {
  if ([...typed].length > TABLES.maxLength)
    refuse(`it is longer than ${TABLES.maxLength} characters`);
  const text = plainCharacters(typed.replace(pattern("raisedPoint", "g"), "."));
  if (kind.letters.includes("S") && pattern("secondsOrSouth").test(text))
    refuse("the letter s could mean seconds or south");
  if (!text) refuse("it is empty");
  return (kind.unit.typed ? text.replace(regex(kind.unit.typed, "g"), "") : text).toLowerCase();
}

function readPlain(text, part) {
  if (part.choices.length) return readChoice(text, part);
  if (!part.several) return readSentence(text, part);
  const parted = unlessRefused(() => readSentence(rewritten(text, "root_separators", part), part));
  return joinedTo(parted, () => readSentence(text, part));
}

function readSentence(typed, part) {
  const asOneValue = (ended) => {
    const text = ended.replace(/[.,]+$/, "");
    return readingsOf([item("value", text, "", valueReadings(text, part))], part);
  };
  const found = unlessRefused(() => asOneValue(typed));
  if (found.length) return found;
  const text = respelled(typed, part);
  const isVague = ({ message }) => message.startsWith("it is not ") || text.includes(" or ");
  const asWords = (first) =>
    unlessRefused(
      () => readingsOf(scanned(text, part), part),
      (second) => refuse((isVague(first) ? second : first).message),
    );
  return unlessRefused(() => asOneValue(text), asWords);
}

function readChoice(text, part) {
  const essence = (phrase) =>
    phrase
      .toLowerCase()
      .split(/[\s-]+/)
      .filter((word) => !TABLES.choiceFillers.includes(word))
      .join(" ") || phrase.toLowerCase();
  const tidy = respelled(text, part);
  let begun = [];
  for (const typed of [tidy, text].map((each) => essence(each.replace(pattern("label", "g"), "")))) {
    const exact = part.choices.find((choice) => essence(choice) === typed);
    if (exact) return [exact];
    if (!begun.length)
      begun = part.choices.filter((choice) => typed && essence(choice).startsWith(typed));
  }
  if (begun.length > 1) refuse("it fits more than one choice");
  return begun.length ? begun : readingsOf(scanned(tidy, part), part);
}
