// The page itself: which sheet is on the screen, and the buttons at its foot.
const byId = (id) => document.getElementById(id);
const holders = [...document.querySelectorAll(".problem")];
let content;
// `work` has each sheet's problems under its code, so that none is lost by changing sheets.
let kept = { code: null, name: "", work: {} };
// The spare sheet that is on the screen, from 1. The student's own stays `kept.code`.
let [spare, lastSpare] = [0, 0];

// The reverse of problemgen/exports/page_packing.py.
async function unpack() {
  const bytes = Uint8Array.from(atob(byId("content").textContent), (character) =>
    character.charCodeAt(0),
  );
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const [stretches, steps, digits] = await new Response(stream).json();
  let [at, next, numbers] = [0, 0, digits.split(" ")];
  const text = steps.map((step) => stretches[(at += step)]).join("");
  return JSON.parse(text.replace(/\x01/g, () => numbers[next++]));
}

const say = (key, values) => content.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
const sheetPlace = () => max(0, content.sheets.findIndex((sheet) => sheet.code === kept.code));
const workUnder = (code, place) =>
  ((kept.work[code] ??= {})[place] ??= { typed: [], hints: 0, checked: false, shown: false });
const ownProblem = (place) => content.problems[place][sheetPlace()];
const ownWork = (place) => workUnder(kept.code, place);
const problemAt = (place) =>
  spare ? content.problems[place][content.sheets.length + spare - 1] : ownProblem(place);
const workOn = (place) => (spare ? workUnder(`spare ${spare}`, place) : ownWork(place));
const marksIn = (parts) => parts.reduce((total, part) => total + part.marks, 0);
const marksOf = (problem, work) => marksIn(markProblem(problem, work.typed));

function showTotal(how) {
  const places = [...holders.keys()].filter(problemAt);
  const earned = places
    .filter((at) => workOn(at).checked)
    .flatMap((at) => markProblem(problemAt(at), workOn(at).typed));
  const ticked = marksIn(earned.filter((part) => part.verdict === "by-hand"));
  byId("total").textContent =
    `${marksIn(earned)} out of ${marksIn(places.flatMap((at) => problemAt(at).parts))}` +
    (ticked ? `, with ${ticked} marked by hand` : "") +
    (spare ? ", in practice" : "");
  store.keep(how);
}

function showSheet(wanted = sheetPlace()) {
  kept.code = content.sheets[wanted % content.sheets.length].code;
  byId("sheet").selectedIndex = sheetPlace();
  byId("code").textContent = kept.code;
  byId("practising").hidden = !spare;
  holders.forEach((_, place) => showCard(place));
  globalThis.showTasks?.();
  showTotal();
}

function again() {
  if (content.spares) spare = lastSpare = (lastSpare % content.spares) + 1;
  showSheet(sheetPlace() + !content.spares);
  byId(spare ? "practising" : "sheet").focus();
  scrollTo(0, 0);
}

unpack().then((unpacked) => {
  content = unpacked;
  document.head.append(element("script", "", content.marker));
  store.open();
  showSheet();
  holders.forEach(listenTo);
  byId("name").value = kept.name;
  byId("name").addEventListener("input", ({ target }) => {
    kept.name = target.value;
    store.keep({ isTyping: true });
  });
  byId("sheet").addEventListener("change", ({ target }) => {
    spare = 0;
    showSheet(target.selectedIndex);
  });
  byId("save").addEventListener("click", saveAnswers);
  byId("check-all").addEventListener("click", () => {
    holders.forEach((_, place) => (workOn(place).checked = true));
    showSheet();
  });
  byId("again")?.addEventListener("click", again);
  byId("back").addEventListener("click", () => {
    // The same practice is there to return to.
    [spare, lastSpare] = [0, lastSpare - 1];
    showSheet();
    focusOn(answerBoxes(holders[0])[0], { preventScroll: true });
    scrollTo(0, 0);
  });
  byId("not-running").hidden = true;
});
