// Give a solution's sphere what was typed, as problemgen/marking/sphere.py does.
globalThis.pointSphere = (holder, problem, texts, marked) => {
  const typed = {};
  problem.parts.forEach((part, at) => {
    const verdict = marked[at]?.verdict;
    if (part.task || !["correct", "wrong", "follow-through"].includes(verdict)) return;
    const [value] = unlessRefused(() => likeliest(readPart(texts[at] ?? "", part), part));
    if (isNumber(value)) typed[part.letter] = { value, wrong: verdict !== "correct" };
  });
  holder.querySelector("sky-sphere")?.showTyped(typed);
};
