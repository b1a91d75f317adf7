// Put the grid together, and say at all times whether everything is saved.
import { Cursor } from "./cursor.js";
import { Outbox } from "./outbox.js";
import { Panel } from "./panel.js";
import { paste } from "./pasting.js";
import { Table } from "./table.js";

const byId = (id) => document.getElementById(id);

function start(desk, data) {
  const outbox = new Outbox(desk.dataset.store, (students, rows = []) => {
    table.update(rows);
    table.paint(students);
    cursor.refresh();
    panel.show();
    showState();
  });
  const table = new Table(byId("grid"), data, outbox);
  const cursor = new Cursor(byId("editor"), table);
  const panel = new Panel(cursor);

  function showState() {
    const { changes, refused, trouble } = outbox;
    const count = ({ length }) => `${length} change${length > 1 ? "s" : ""}`;
    let text = cursor.isDirty || panel.isDirty ? "… Typing" : "✓ Everything is saved";
    if (changes.length) text = `… Saving ${count(changes)}`;
    if (refused.length) text = `⚠ ${count(refused)} not saved. ${refused[0].refusal}`;
    const isStuck = trouble && changes.length;
    if (isStuck) text = `⚠ ${count(changes)} not saved. ${trouble} This browser keeps them, and tries again.`;
    if (byId("state").textContent !== text) byId("state").textContent = text;
    byId("retry").hidden = !byId("state").classList.toggle("failed", Boolean(isStuck || refused.length));
    byId("find").hidden = byId("discard").hidden = !refused.length;
  }

  function goTo(student, part) {
    cursor.go(table.places.get(Number(student)) ?? 0, table.columns.indexOf(part));
  }

  function commit() {
    cursor.commit();
    panel.commit();
  }

  for (const name of ["typed", "noted", "moved"]) cursor.addEventListener(name, showState);
  cursor.addEventListener("moved", () => (byId("told").textContent = ""));
  cursor.addEventListener("left", () => byId("whose").focus());
  cursor.field.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n\r]/.test(text)) return;
    event.preventDefault();
    const reason = paste(text, cursor);
    byId("told").textContent = reason && `Nothing was pasted: ${reason}`;
  });
  byId("retry").addEventListener("click", () => outbox.retry());
  byId("find").addEventListener("click", () => goTo(outbox.refused[0].student, outbox.refused[0].part));
  byId("discard").addEventListener("click", () => {
    if (confirm("Discard the changes that were refused?")) outbox.discard(outbox.refused);
  });
  addEventListener("online", () => outbox.send());
  addEventListener("visibilitychange", commit);
  addEventListener("hashchange", () => goTo(...location.hash.slice(1).split("-")));
  addEventListener("beforeunload", (event) => {
    commit();
    if (outbox.changes.length) event.preventDefault();
  });
  desk.hidden = false;
  goTo(...location.hash.slice(1).split("-"));
  outbox.send();
}

const desk = document.querySelector("[data-grid]");
const data = JSON.parse(desk.dataset.grid);
if (data.rows.length && data.columns.length) start(desk, data);
