// Keeps the work in the browser between visits. scorm.js has the same `store` for an LMS.
const STORE = `problemgen-1:${document.querySelector("main").dataset.set}`;

function inStorage(act) {
  try {
    act(localStorage);
  } catch {
    byId("not-kept").hidden = false;
  }
}
const recall = () =>
  inStorage((storage) => (kept = { ...kept, ...JSON.parse(storage.getItem(STORE)) }));

const store = {
  open() {
    recall();
    // Another tab of this page must not write its older answers over this one's.
    addEventListener("storage", ({ key }) => {
      if (key !== STORE) return;
      const own = kept.code;
      recall();
      kept.code = own;
      if (!document.hasFocus()) addEventListener("focus", () => showSheet(), { once: true });
    });
  },
  keep: () => inStorage((storage) => storage.setItem(STORE, JSON.stringify(kept))),
};
