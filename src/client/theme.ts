const KEY = "propdef-theme";

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element && target.closest(".theme-button"))) return;
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (dataset.theme || system) === "dark" ? "light" : "dark";
  // Choosing the system's own theme goes back to following the system.
  dataset.theme = next === system ? "" : next;
  try {
    localStorage.setItem(KEY, dataset.theme);
  } catch {
    // Without storage, the choice lasts for this page.
  }
});
