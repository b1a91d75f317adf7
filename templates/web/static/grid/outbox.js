// Changes on their way to the server. They go in order, one request at a time, and each stays in
// the browser's storage until the server has it, so a closed tab or a stopped server loses nothing.
const BATCH = 20;
const LONGEST_WAIT_MS = 8000;

const kindOf = ({ field }) => (field === "ticks" ? "marks" : field);
const isSame = (a, b) => a.student === b.student && a.part === b.part && kindOf(a) === kindOf(b);

// Storage may be full or forbidden. Leaving the page with unsaved changes still asks first.
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export class Outbox {
  changes = [];
  trouble = "";
  #isSending = false;
  #wait = 0;
  #timer;
  #last = 0;

  // `onChange` gets the students whose changes have moved on, and their rows as they now stand.
  constructor(prefix, onChange) {
    Object.assign(this, { prefix, onChange });
    const keys = stored((all) => Object.keys(all).filter((key) => key.startsWith(prefix))) ?? [];
    for (const key of keys.sort()) {
      const change = stored((all) => JSON.parse(all.getItem(key)));
      if (change) this.#push({ ...change, key });
    }
  }

  get refused() {
    return this.changes.filter((change) => change.refusal);
  }

  #push(change) {
    this.#drop(this.changes.filter((old) => isSame(old, change)));
    this.changes.push(change);
  }

  #drop(changes) {
    for (const { key } of changes) stored((all) => all.removeItem(key));
    if (changes.length) this.changes = this.changes.filter((each) => !changes.includes(each));
  }

  add(changes) {
    for (const change of changes) {
      // A key for each, in order of time, so that two tabs keep each other's changes.
      this.#last = Math.max(this.#last + 1, 1000 * Date.now());
      const key = `${this.prefix}${this.#last}`;
      stored((all) => all.setItem(key, JSON.stringify(change)));
      this.#push({ ...change, key });
      // Answers that were refused for want of a sheet go again, after it.
      if (change.field === "sheet") this.#requeue(({ student }) => student === change.student);
    }
    this.onChange(changes.map((change) => change.student));
    if (!this.trouble) this.send();
  }

  #requeue(test) {
    const again = this.refused.filter(test);
    this.changes = [...this.changes.filter((change) => !again.includes(change)), ...again];
    for (const change of again) delete change.refusal;
  }

  retry() {
    const sheetsFirst = [({ field }) => field === "sheet", () => true];
    for (const test of sheetsFirst) this.#requeue(test);
    this.send();
  }

  discard(changes) {
    this.#drop(changes);
    this.onChange(changes.map((change) => change.student));
  }

  async send() {
    const batch = this.changes.filter((change) => !change.refusal).slice(0, BATCH);
    if (this.#isSending || !batch.length) return;
    clearTimeout(this.#timer);
    this.#isSending = true;
    const { refusals, rows, trouble = "" } = await post(batch);
    this.#isSending = false;
    this.trouble = trouble;
    if (trouble) {
      this.#wait = Math.min(2 * this.#wait || 1000, LONGEST_WAIT_MS);
      this.#timer = setTimeout(() => this.send(), this.#wait);
      return this.onChange(this.changes.map((change) => change.student));
    }
    batch.forEach((change, place) => (change.refusal = refusals[place]));
    this.#drop(batch.filter((change) => !change.refusal));
    const waiting = this.#wait ? [...batch, ...this.changes] : batch;
    this.#wait = 0;
    this.onChange(waiting.map((change) => change.student), rows);
    this.send();
  }
}

// There is no time limit: a request that was given up might still land, after a later one.
async function post(batch) {
  try {
    const headers = { "Content-Type": "application/json" };
    const body = JSON.stringify(batch);
    const reply = await fetch(location.pathname, { method: "POST", headers, body });
    if (reply.ok) return await reply.json();
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    return { trouble: page.querySelector(".alert")?.textContent ?? "The app has a fault." };
  } catch {
    return { trouble: "The app does not answer. Is it still running?" };
  }
}
