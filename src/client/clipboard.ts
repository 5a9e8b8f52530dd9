import { copy } from "virtual:propdef/strings";

/** Copies some text. `label` gets the outcome, and soon after the offer to copy again. */
export function copyAndTell(text: string, label: (words: string) => void): void {
  // Pages that are not served securely have no clipboard.
  (isSecureContext ? navigator.clipboard.writeText(text) : Promise.reject()).then(
    () => label(copy.done),
    () => label(copy.failed),
  );
  setTimeout(label, 1500, copy.offer);
}
