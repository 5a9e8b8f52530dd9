import { addTabs } from "./code-tabs.ts";
import { defineWidget, onAction } from "./dom.ts";
import { editableSample } from "./editable-sample.ts";

defineWidget("tabbed-demo", (demo) => {
  const [iframe, panes] = [
    demo.querySelector("iframe"),
    demo.querySelector<HTMLElement>(".code-panes"),
  ];
  if (!iframe || !panes) return;
  addTabs(panes);
  const loadEditor = editableSample(demo, iframe);
  const edit = async (): Promise<void> => {
    const { element, focus } = await loadEditor();
    if (panes.isConnected) {
      const language = panes.querySelector('[aria-selected="true"]')?.textContent;
      [...element.querySelectorAll("button")].find((tab) => tab.textContent === language)?.click();
      panes.replaceWith(element);
    }
    focus();
  };
  onAction(demo, "edit", edit);
  for (const pane of panes.querySelectorAll("[data-pane]"))
    pane.addEventListener("click", () => void edit());
});
