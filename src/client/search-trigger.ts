import { isComposing } from "./dom.ts";

/** What is typed while the search's code is still loading. */
let typedAhead: string | undefined;

async function open(): Promise<void> {
  typedAhead ??= "";
  try {
    (await import("./search.ts")).openSearch(typedAhead);
  } finally {
    typedAhead = undefined;
  }
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest(".search-button")) void open();
});

document.addEventListener("keydown", (event) => {
  if (isComposing(event)) return;
  const { key, target, ctrlKey, metaKey, altKey } = event;
  const hasModifier = ctrlKey || metaKey;
  const isTyping =
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("textarea, select, input:not([type=radio])"));
  if (typedAhead !== undefined && key.length === 1 && !hasModifier) typedAhead += key;
  else if (hasModifier ? key.toLowerCase() === "k" && !altKey : key === "/" && !isTyping)
    void open();
  else return;
  event.preventDefault();
});
