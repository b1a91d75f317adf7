// Keeps the work in an LMS, by SCORM 1.2. The browser keeps nothing, as the next person may share it.
const ROOM = 4096;
const FLAGS = ["checked", "shown", "searched"];
let lms = null;
let [openedAt, lastSent, commitTimer, openingNotice, roomNotice] = [Date.now(), "", 0, "", ""];

// The LMS puts `API` in a frame above this one, or above the window that opened it.
function findLms(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API?.LMSInitialize) return frame.API;
    } catch {
      // A frame of another site is closed to us, but one above it may not be.
    }
  }
  return null;
}
const isDone = (reply) => String(reply) === "true";
const fromLms = (name) => String(lms.LMSGetValue(name) ?? "");
const toLms = (name, value) => isDone(lms.LMSSetValue(name, String(value)));

function notify(...texts) {
  const text = texts.filter(Boolean).join(" ");
  if (byId("notice").textContent !== text) byId("notice").textContent = text;
  byId("notice").hidden = !text;
  // A warning of what is about to be lost follows the learner down the page.
  byId("notice").classList.toggle("pinned", Boolean(texts[1]));
}
const problemsNamed = (places) => ({
  problems: say(places.length > 1 ? "page_problems" : "page_problem", {
    places: places.map((place) => place + 1).join(", "),
  }),
});

// The sheet with the learner's name, in any order of its words, or else one that their id picks.
function learnersSheet(id, name) {
  const words = (text) =>
    `${(text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).sort()}`;
  const own = content.sheets.filter((s) => s.named && [name, id].map(words).includes(words(s.name)));
  let hash = 2166136261;
  for (const character of id || name) hash = Math.imul(hash ^ character.codePointAt(0), 16777619) >>> 0;
  return own.length === 1 ? own[0] : content.sheets[(hash >>> 8) % content.sheets.length];
}

// Showing the working fixes a problem's marks. `held` are those of answers that found no room.
const reportedMarks = (place, work = ownWork(place)) =>
  work.shown ? work.earned : max(work.held ?? 0, marksOf(ownProblem(place), work));

// A problem is [flags, hints, marks, answers, late parts], or only the first three if room is short.
function suspended(left) {
  const rows = holders.map((_, place) => {
    const work = ownWork(place);
    const flags = FLAGS.reduce((sum, flag, bit) => sum + (work[flag] ? 2 ** bit : 0), 0);
    const row = [flags, work.hints, work.shown || work.held || left.includes(place) ? reportedMarks(place) : 0];
    const isLost = left.includes(place) || (work.lost && !work.typed.some(Boolean));
    return isLost ? row : [...row, work.typed, ...(work.late ? [work.late] : [])];
  });
  // SCORM 1.2 promises only ASCII, and some platforms strip what looks like a tag.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify([1, kept.code, rows]).replace(/[^ -~]|[<>&]/g, escaped);
}

function resume(text) {
  const [format, code, rows] = JSON.parse(text);
  if (format !== 1 || rows.length !== holders.length || !content.sheets.some((s) => s.code === code))
    throw new RangeError();
  const work = rows.map(([flags, hints, marks, typed, late]) => ({
    ...Object.fromEntries(FLAGS.map((flag, bit) => [flag, Boolean(flags & (2 ** bit))])),
    ...{ hints, late, typed: (typed ?? []).map(String), lost: !typed, earned: marks, held: marks },
  }));
  const lost = [...work.keys()].filter((place) => work[place].lost);
  lost.forEach((place) => (work[place].checked = false));
  Object.assign(kept, { code, work: { [code]: work } });
  if (lost.length) openingNotice = say("page_had_no_room", problemsNamed(lost));
}

function report() {
  const places = [...holders.keys()];
  const size = (place) => JSON.stringify(ownWork(place).typed).length;
  const [longest, left] = [places.filter((p) => ownWork(p).typed.some(Boolean)), []];
  longest.sort((a, b) => size(b) - size(a));
  let data = suspended(left);
  while (data.length > ROOM && longest.length) data = suspended((left.push(longest.shift()), left));
  roomNotice = left.length ? say("page_no_room", problemsNamed(sorted(left))) : "";
  const marks = places.reduce((sum, place) => sum + reportedMarks(place), 0);
  const outOf = marksIn(places.flatMap((place) => ownProblem(place).parts));
  byId("reported").textContent = say("page_reported", { marks, out_of: outOf });
  if (data === lastSent) return;
  const isFinished = (place, { shown, lost, checked, typed } = ownWork(place)) =>
    shown || lost || (checked && ownProblem(place).parts.every((_, at) => typed[at]?.trim()));
  const isOpen = !["completed", "passed", "failed"].includes(fromLms("cmi.core.lesson_status"));
  // The score goes only with the record of what was shown, without which it could be raised.
  const isTaken =
    toLms("cmi.suspend_data", data) &&
    fromLms("cmi.suspend_data") === data &&
    toLms("cmi.core.score.raw", +((100 * marks) / outOf).toFixed(2)) &&
    (!isOpen || toLms("cmi.core.lesson_status", places.every((p) => isFinished(p)) ? "completed" : "incomplete"));
  lastSent = isTaken ? data : "";
  notify(openingNotice, isTaken ? roomNotice : say("page_lms_refused"));
}

function commit() {
  clearTimeout(commitTimer);
  if (!lms) return;
  const seconds = Math.round((Date.now() - openedAt) / 1000);
  const fields = [min(floor(seconds / 3600), 9999), floor(seconds / 60) % 60, seconds % 60];
  toLms("cmi.core.session_time", fields.map((field) => padded(field)).join(":"));
  const isKept = isDone(lms.LMSCommit("")) && lastSent;
  notify(openingNotice, isKept ? roomNotice : say("page_lms_refused"));
}

function finish() {
  commit();
  lms?.LMSFinish("");
  lms = null;
  notify(say("page_no_lms"));
}

const store = {
  open() {
    lms = findLms(window) ?? findLms(opener) ?? findLms(top.opener);
    if (!lms || !isDone(lms.LMSInitialize(""))) return (lms = null), notify(say("page_no_lms"));
    const [name, earlier] = [fromLms("cmi.core.student_name"), fromLms("cmi.suspend_data")];
    kept.code = learnersSheet(fromLms("cmi.core.student_id"), name).code;
    kept.name = name.split(",").reverse().join(" ").trim();
    try {
      if (earlier) resume(earlier);
    } catch {
      openingNotice = say("page_not_resumed");
    }
    toLms("cmi.core.score.min", 0);
    toLms("cmi.core.score.max", 100);
    toLms("cmi.core.exit", "suspend");
    [byId("choose").hidden, byId("reported").hidden] = [true, false];
    addEventListener("pagehide", finish);
    document.addEventListener("visibilitychange", () => document.hidden && commit());
  },
  // Typing is sent when it pauses, and anything else at once.
  keep({ isTyping = false } = {}) {
    if (!lms) return;
    report();
    clearTimeout(commitTimer);
    isTyping ? (commitTimer = setTimeout(commit, 1500)) : commit();
  },
};
