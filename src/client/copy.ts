import { copy } from "virtual:propdef/strings";
import { copyAndTell } from "./clipboard.ts";
import { langOf, make } from "./dom.ts";

export function addCopyButtons(): void {
  // Pages that are not served securely have no clipboard.
  if (!isSecureContext) return;
  for (const block of document.querySelectorAll("pre.code:not(.sample *, :has(.copy))")) {
    const button = make("button", {
      class: "copy",
      type: "button",
      "aria-live": "polite",
      ...langOf("copy"),
    });
    const label = (text: string): void => {
      button.dataset.label = button.ariaLabel = text;
    };
    label(copy.offer);
    button.addEventListener("click", () => copyAndTell(block.textContent, label));
    block.append(button);
  }
}
