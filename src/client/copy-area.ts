import { copyAndTell } from "./clipboard.ts";
import { defineWidget } from "./dom.ts";

defineWidget("copy-area", (area) => {
  area.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>("[data-copy]") : null;
    if (!button) return;
    button.ariaLive = "polite";
    copyAndTell(button.dataset.copy ?? "", (label) => (button.textContent = label));
  });
});
