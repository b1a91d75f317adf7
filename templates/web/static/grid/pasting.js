// A spreadsheet copies cells with tabs between them, and quotes those that hold a tab, a line
// break or a quote. A quote elsewhere is seconds of arc.
function cellsOf(text) {
  const rows = [[]];
  const pattern = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (const [, quoted, plain, end] of lines.matchAll(pattern)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

// All of it goes in or none does, since a block that does not fit is probably out of line.
// Return the reason for none. Blank cells leave what is there.
export function paste(text, cursor) {
  const { table, row, column } = cursor;
  const pairs = [];
  cursor.commit();
  for (const [down, texts] of cellsOf(text).entries())
    for (const [across, value] of texts.entries()) {
      if (!value) continue;
      if (row + down >= table.rows.length) return "it has more rows than there are students from here.";
      if (column + across >= table.columns.length) return "it has more columns than there are parts from here.";
      const cell = table.cell(row + down, column + across);
      if (!cell.isOpen) return `${table.rows[row + down].name} has no part ${cell.part}.`;
      pairs.push([cell, value]);
    }
  const lost = pairs.filter(([cell, value]) => cell.typed && cell.typed !== value).length;
  if (lost && !confirm(`Paste over ${lost} filled cell${lost > 1 ? "s" : ""}?`)) return "";
  cursor.write(pairs);
  cursor.go();
  return "";
}
