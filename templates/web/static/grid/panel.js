// Beside the grid: the key, the automatic mark, and the coach's own mark, comment and ticks.
const byId = (id) => document.getElementById(id);
const NAMES = { "by-hand": "By hand", "follow-through": "Follows through" };

export class Panel {
  #shown = "";
  #timers = {};
  #dirty = new Map();

  constructor(cursor) {
    Object.assign(this, { cursor, table: cursor.table });
    cursor.addEventListener("moved", () => this.show());
    cursor.addEventListener("typed", () => this.#soon("trial", 250, () => this.#tryOut()));
    cursor.addEventListener("judge", () => this.#enter());
    for (const field of ["marks", "comment"]) {
      byId(field).addEventListener("input", ({ target }) => {
        this.#dirty.set(field, this.#change(field, target.value.trim()));
        this.#soon("save", 2000, () => this.commit());
        cursor.dispatchEvent(new Event("noted"));
      });
      byId(field).addEventListener("blur", () => this.commit());
    }
    byId("steps").addEventListener("change", () => {
      const keys = [...byId("steps").querySelectorAll(":checked")].map((box) => box.value);
      this.table.outbox.add([this.#change("ticks", keys.join(" "))]);
    });
    byId("give").addEventListener("click", () => {
      this.table.outbox.add([this.#change("sheet", "")]);
      cursor.go();
    });
    byId("judging").addEventListener("keydown", (event) => this.#onKey(event));
  }

  get isDirty() {
    return this.#dirty.size > 0;
  }

  #change(field, value) {
    const { student, part } = this.cursor.cell;
    return { student, part, field, value };
  }

  #soon(name, wait, act) {
    clearTimeout(this.#timers[name]);
    this.#timers[name] = setTimeout(act, wait);
  }

  commit() {
    const changes = [...this.#dirty.values()];
    this.#dirty.clear();
    if (changes.length) this.table.outbox.add(changes);
  }

  #enter() {
    this.cursor.commit();
    if (!byId("give").hidden) return byId("give").focus();
    byId("marks").focus();
    if (!byId("judging").hidden) byId("marks").select();
  }

  #onKey(event) {
    if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Escape") this.#dirty.clear();
    this.cursor.go();
  }

  show() {
    const { cell } = this.cursor;
    const { name, sheet } = this.table.rows[this.cursor.row];
    const hasPart = "outOf" in cell;
    byId("whose").firstChild.textContent = name;
    byId("whose").href = location.pathname.replace(/grid$/, `students/${cell.student}`);
    byId("which").textContent = `· ${cell.part}`;
    byId("refusal").textContent = cell.refusal ?? "";
    byId("refusal").hidden = !cell.refusal;
    byId("judging").hidden = !hasPart;
    byId("no-part").hidden = hasPart;
    byId("no-part").textContent = cell.isOpen
      ? "Type the number of the variant on their paper, in the first column."
      : sheet === null ? "They have no sheet of this set." : "Their sheet has no such part.";
    byId("give").hidden = cell.isOpen || sheet !== null;
    if (!hasPart) return;
    if (!this.cursor.isDirty) this.#showVerdict(cell);
    for (const field of ["marks", "comment"])
      if (!this.#dirty.has(field) && byId(field).value.trim() !== cell[field]) byId(field).value = cell[field];
    const place = `${cell.student}/${cell.part}?${sheet}`;
    if (place !== this.#shown) {
      this.#shown = place;
      byId("scheme").hidden = true;
      for (const id of ["about", "steps"]) byId(id).replaceChildren();
      // Holding an arrow down asks for nothing.
      this.#soon("about", 60, () => this.#load(place));
    }
    this.#showTicks();
  }

  #showVerdict({ verdict, feedback = "", automatic, outOf, typed }) {
    const name = verdict && (NAMES[verdict] ?? verdict[0].toUpperCase() + verdict.slice(1));
    byId("verdict").className = `verdict ${verdict ?? ""}`;
    byId("verdict").textContent = name ? `${name}. ${feedback}` : typed ? "Not yet marked." : "No answer.";
    byId("automatic").textContent = `${+automatic.toFixed(2)} of ${outOf}`;
  }

  #showTicks() {
    const ticked = this.cursor.cell.ticks.split(" ");
    for (const box of byId("steps").querySelectorAll("input")) box.checked = ticked.includes(box.value);
  }

  async #load(place) {
    const reply = await ask(place.split("?")[0]);
    if (place !== this.#shown) return;
    if (!reply) return this.#soon("about", 3000, () => this.#load(place));
    byId("about").innerHTML = reply.about;
    byId("steps").innerHTML = reply.steps;
    byId("scheme").hidden = !byId("steps").children.length;
    this.#showTicks();
  }

  async #tryOut() {
    const { cursor } = this;
    const [{ student, part, outOf }, text] = [cursor.cell, cursor.field.value];
    if (!cursor.isDirty || outOf === undefined) return;
    const reply = await ask("trial", { method: "POST", body: new URLSearchParams({ student, part, text }) });
    const { cell } = cursor;
    const isCurrent = cell.student === student && cell.part === part && cursor.field.value === text;
    if (!reply || !isCurrent || !cursor.isDirty) return;
    this.#showVerdict({ ...cell, ...reply });
    this.table.paintCell(this.table.box(cursor.row, cursor.column), { ...cell, ...reply });
  }
}

const ask = (address, options) =>
  fetch(`${location.pathname}/${address}`, options)
    .then((reply) => (reply.ok ? reply.json() : null))
    .catch(() => null);
