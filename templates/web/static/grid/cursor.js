// The one text field, which moves from cell to cell as in a spreadsheet.
const SAVE_AFTER_MS = 2000;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], PageUp: [-10, 0], PageDown: [10, 0] };
const SIDEWAYS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], Home: [0, -Infinity], End: [0, Infinity] };

export class Cursor extends EventTarget {
  row = 0;
  column = 0;
  isDirty = false;
  #isEditing = false;
  #firstColumn = null;
  #onArrival = "";
  #undo = [];
  #timer;

  constructor(field, table) {
    super();
    Object.assign(this, { field, table });
    field.addEventListener("keydown", (event) => this.#onKey(event) && event.preventDefault());
    field.addEventListener("input", () => this.#onInput());
    field.addEventListener("blur", () => this.commit());
    field.addEventListener("pointerdown", () => (this.#isEditing = true));
    table.element.tBodies[0].addEventListener("click", ({ target }) => {
      const box = target.closest("td, th");
      this.go(box.parentElement.sectionRowIndex, box.cellIndex - 1);
    });
    new ResizeObserver(() => this.#cover()).observe(table.element);
  }

  get cell() {
    return this.table.cell(this.row, this.column);
  }

  #onInput() {
    this.isDirty = true;
    clearTimeout(this.#timer);
    // Only leaving a cell empties it.
    this.#timer = setTimeout(() => this.field.value.trim() && this.commit(), SAVE_AFTER_MS);
    this.dispatchEvent(new Event("typed"));
  }

  commit() {
    clearTimeout(this.#timer);
    if (!this.isDirty) return;
    this.isDirty = false;
    this.write([[this.cell, this.field.value.trim()]]);
  }

  // Type into some cells, as one step to undo.
  write(pairs) {
    const { table } = this;
    const changed = pairs.filter(([cell, text]) => text !== cell.typed);
    const back = changed.filter(([cell]) => cell.typed || !cell.isVariant);
    const changes = back.map(([cell]) => table.typing(cell, cell.typed));
    if (changes.length) this.#undo.push({ row: this.row, column: this.column, changes });
    table.outbox.add(changed.map(([cell, text]) => table.typing(cell, text)));
  }

  #takeBack() {
    this.commit();
    const step = this.#undo.pop();
    if (step) this.table.outbox.add(step.changes);
    this.go(step?.row ?? this.row, step?.column ?? this.column);
  }

  go(row = this.row, column = this.column, firstColumn = null) {
    this.commit();
    const { table, field } = this;
    this.#highlight(false);
    // A verdict on something half-typed may still be showing.
    table.paint([this.cell.student]);
    this.row = Math.max(0, Math.min(row, table.rows.length - 1));
    this.column = Math.max(0, Math.min(column, table.columns.length - 1));
    this.#highlight(true);
    [this.#firstColumn, this.#isEditing] = [firstColumn, false];
    const { typed, part, isOpen } = this.cell;
    field.value = this.#onArrival = typed;
    field.readOnly = !isOpen;
    field.ariaLabel = `${table.rows[this.row].name}, ${part}`;
    this.#cover();
    field.focus({ preventScroll: true });
    field.select();
    this.#reveal();
    this.dispatchEvent(new Event("moved"));
  }

  // Show what the server made of the cell, unless it is being typed in.
  refresh() {
    const { typed, isOpen } = this.cell;
    this.field.readOnly = !isOpen;
    if (this.isDirty || this.field.value.trim() === typed) return;
    this.field.value = this.#onArrival = typed;
    if (this.field === document.activeElement) this.field.select();
  }

  #highlight(isOn) {
    const { table, row, column } = this;
    const heading = table.element.tHead.rows[0].cells[column + 1];
    for (const each of [table.box(row, column), table.box(row, -1), heading])
      each.classList.toggle("here", isOn);
  }

  #cover() {
    const box = this.table.box(this.row, this.column).getBoundingClientRect();
    const whole = this.table.element.getBoundingClientRect();
    const [left, top, { width, height }] = [box.left - whole.left, box.top - whole.top, box];
    this.field.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  }

  // The names, headings and totals stay put, and must not hide the cell.
  #reveal() {
    const { element } = this.table;
    const [top, left] = [element.tHead.offsetHeight, element.tHead.rows[0].cells[0].offsetWidth];
    const total = element.tHead.rows[0].lastElementChild;
    const right = getComputedStyle(total).position === "sticky" ? total.offsetWidth : 0;
    element.parentElement.style.scrollPadding = `${top}px ${right}px 0 ${left}px`;
    this.field.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #tab(step) {
    const width = this.table.columns.length;
    const place = this.row * width + this.column + step;
    if (place < 0 || place >= width * this.table.rows.length) return false;
    const row = Math.floor(place / width);
    this.go(row, place % width, row === this.row ? (this.#firstColumn ?? this.column) : null);
    return true;
  }

  #escape() {
    if (this.field.value === this.#onArrival) return this.dispatchEvent(new Event("left"));
    [this.field.value, this.isDirty] = [this.#onArrival, true];
    this.go();
  }

  // Return whether the key was used.
  #onKey({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }) {
    if (isComposing || altKey) return false;
    const isCommand = ctrlKey || metaKey;
    const move = ARROWS[key] ?? (this.#isEditing || shiftKey ? null : SIDEWAYS[key]);
    const far = (step) => (isCommand && step ? step * Infinity : step);
    if (key === "Tab") return !isCommand && this.#tab(shiftKey ? -1 : 1);
    if (move) this.go(this.row + far(move[0]), this.column + far(move[1]));
    else if (key === "Enter" && isCommand) this.dispatchEvent(new Event("judge"));
    else if (key === "Enter") this.go(this.row + (shiftKey ? -1 : 1), this.#firstColumn ?? this.column);
    else if (key === "Escape") this.#escape();
    else if (key === "z" && isCommand) this.#takeBack();
    else if (key === "F2") {
      this.#isEditing = true;
      this.field.selectionStart = this.field.value.length;
    } else return false;
    return true;
  }
}
