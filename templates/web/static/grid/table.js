// The table: what the server has, with the changes that are still on their way laid over it.
const SIGNS = { correct: "✓", "follow-through": "→", wrong: "✗", unreadable: "?", "by-hand": "✎" };

export class Table {
  constructor(element, { columns, rows }, outbox) {
    Object.assign(this, { element, columns, rows, outbox });
    this.places = new Map(rows.map((row, place) => [row.id, place]));
    const blank = document.createElement("tr");
    blank.innerHTML = `<th scope="row"><bdi></bdi></th>${"<td></td>".repeat(columns.length + 1)}`;
    this.lines = rows.map(({ name }) => {
      const line = blank.cloneNode(true);
      line.firstChild.title = line.firstChild.firstChild.textContent = name;
      return line;
    });
    this.paint(this.places.keys());
    element.tBodies[0].append(...this.lines);
  }

  box(row, column) {
    return this.lines[row].children[column + 1];
  }

  // `unsent` holds the student's changes, for a caller that has already picked them out.
  cell(row, column, unsent = this.outbox.changes) {
    const { id, parts, sheet } = this.rows[row];
    const part = this.columns[column];
    const isVariant = part === "variant";
    const saved = isVariant ? { typed: sheet ?? "" } : parts[part];
    const changes = unsent.filter((change) => change.student === id && change.part === part);
    const cell = { typed: "", marks: "", ticks: "", comment: "", automatic: 0, ...saved };
    for (const { field, value } of changes) {
      if (field === "marks") cell.ticks = "";
      if (field === "typed") cell.verdict = "";
      cell[field === "sheet" ? "typed" : field] = value;
    }
    // Answers may be typed before their variant, and wait for it.
    const isOpen = Boolean(saved) || (sheet === null && this.columns[0] === "variant");
    const refusal = changes.find((change) => change.refusal)?.refusal;
    return { ...cell, student: id, part, isVariant, isOpen, changes, refusal };
  }

  // The change that types `value` into a cell.
  typing({ student, part, isVariant }, value) {
    return { student, part, field: isVariant ? "sheet" : "typed", value };
  }

  update(rows) {
    for (const row of rows) if (this.places.has(row.id)) this.rows[this.places.get(row.id)] = row;
  }

  paint(students) {
    for (const id of new Set(students)) {
      const row = this.places.get(id);
      if (row === undefined) continue;
      const unsent = this.outbox.changes.filter((change) => change.student === id);
      this.columns.forEach((_, n) => this.paintCell(this.box(row, n), this.cell(row, n, unsent)));
      this.lines[row].lastChild.textContent = this.rows[row].total;
    }
  }

  paintCell(box, cell) {
    const isWaiting = cell.changes.length > 0;
    const hasFailed = cell.refusal || (isWaiting && this.outbox.trouble);
    const marks = cell.marks ? `✎${cell.marks}` : cell.verdict && SIGNS[cell.verdict];
    const sign = hasFailed ? "⚠" : isWaiting ? "…" : `${cell.comment && "❝"}${marks || ""}`;
    const look = hasFailed ? "unsaved" : cell.marks ? "by-hand" : cell.isOpen ? cell.verdict : "absent";
    const names = `${look ?? ""}${box.classList.contains("here") ? " here" : ""}`;
    if (box.className !== names) box.className = names;
    if (box.textContent !== cell.typed) box.textContent = cell.typed;
    if (!sign) delete box.dataset.sign;
    else if (box.dataset.sign !== sign) box.dataset.sign = sign;
  }
}
