// The colours follow the system until they are switched. Switching back follows it again.
(() => {
  const [root, system] = [document.documentElement, matchMedia("(prefers-color-scheme: dark)")];
  const usual = () => (system.matches ? "dark" : "light");
  const isDark = () => (root.dataset.scheme || usual()) === "dark";
  // A browser may forbid storage. The choice then lasts as long as the page.
  const stored = (act) => {
    try {
      return act(localStorage);
    } catch {}
  };
  root.dataset.scheme = stored((kept) => kept.getItem("scheme")) ?? "";

  addEventListener("DOMContentLoaded", () => {
    const button = document.getElementById("dark-mode");
    const show = () => button.setAttribute("aria-pressed", isDark());
    button.addEventListener("click", () => {
      const wanted = isDark() ? "light" : "dark";
      root.dataset.scheme = wanted === usual() ? "" : wanted;
      stored((kept) => kept.setItem("scheme", root.dataset.scheme));
      show();
    });
    system.addEventListener("change", show);
    button.hidden = false;
    show();
  });
})();
