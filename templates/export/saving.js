// The file that a student hands in. It is always their own sheet, whatever is on the screen.
function helpWith({ shown, late, hints, searched }, at) {
  const working = shown && say(late?.includes(at) ? "page_help_late" : "page_help_shown");
  const taken = hints && say(hints > 1 ? "page_help_hints" : "page_help_hint", { count: hints });
  return [working, taken, searched && say("page_help_slip")].filter(Boolean).join("; ");
}

// The layout of answers.csv, whose codes tell `problemgen grade` which sheet it is.
function saveAnswers() {
  // In a class set the sheet may be a classmate's, so its name cannot stand in for the student's.
  byId("name").value = kept.name = kept.name.trim();
  if (!byId("name").reportValidity()) return;
  const sheet = content.sheets[sheetPlace()];
  const name = kept.name || sheet.name;
  const given = holders.flatMap((_, place) =>
    ownProblem(place).parts.map((_, at) => [ownWork(place).typed[at] ?? "", helpWith(ownWork(place), at)]),
  );
  const rows = [
    [...TABLES.columns, "help"],
    ...sheet.rows.map((row, at) => [name, ...row.slice(1, -1), ...given[at]]),
  ];
  const cell = (text) =>
    `"${TABLES.formulaStarts.includes(text[0]) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  const csv = rows.map((row) => `${row.map((each) => cell(String(each).trim()))}\r\n`).join("");
  const download = `${["answers", ...(name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [])].join("-").slice(0, 60)}.csv`;
  const href = URL.createObjectURL(new Blob(["\ufeff", csv], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download }).click();
}
