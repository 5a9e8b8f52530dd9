import { fullPage } from "virtual:propdef/strings";
import { defineWidget, isComposing, onAction } from "./dom.ts";
import { editableSample } from "./editable-sample.ts";

const FULL_PAGE = "#livesample_fullscreen=";

/** Everything outside `element`, so that the keyboard stays in a sample that covers the page. */
function surroundingsOf(element: Element): HTMLElement[] {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  const siblings = [...parent.children].filter(
    (each) => each !== element && each instanceof HTMLElement,
  ) as HTMLElement[];
  return [...siblings, ...surroundingsOf(parent)];
}

defineWidget("live-sample", (sample) => {
  const iframe = sample.querySelector("iframe");
  const link = sample.querySelector<HTMLAnchorElement>('[data-action="full-page"]');
  if (!iframe || !link) return;
  const loadEditor = editableSample(sample, iframe);
  onAction(sample, "edit", async (_, button) => {
    const { element, focus } = await loadEditor();
    element.hidden = element.isConnected && !element.hidden;
    if (!element.isConnected) sample.querySelector(".result")?.before(element);
    button.ariaExpanded = String(!element.hidden);
    if (!element.hidden) focus();
  });

  const hash = new URL(FULL_PAGE + sample.dataset.name, location.href).hash;
  const showAsAsked = (): void => {
    const isFull = location.hash === hash;
    if (isFull === sample.classList.contains("full-page")) return;
    sample.classList.toggle("full-page", isFull);
    for (const other of surroundingsOf(sample)) other.inert = isFull;
    link.textContent = isFull ? fullPage.close : fullPage.open;
    link.focus();
  };
  const close = (): void => {
    history.replaceState(null, "", location.pathname + location.search);
    showAsAsked();
  };
  link.href = hash;
  onAction(sample, "full-page", (event) => {
    if (location.hash !== hash) return;
    event.preventDefault();
    close();
  });
  sample.addEventListener(
    "keydown",
    (event) => event.key === "Escape" && !isComposing(event) && location.hash === hash && close(),
  );
  addEventListener("hashchange", showAsAsked);
  showAsAsked();
});
