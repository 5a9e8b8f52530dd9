import { codePanes } from "virtual:propdef/strings";
import { fill } from "../languages/fill.ts";
import { collapseDataUrls, inliner } from "../samples/data-urls.ts";
import { composeDocument, splitDocument } from "../samples/document.ts";
import { SAMPLE_LANGUAGES } from "../samples/sample.ts";
import { rewriteCode } from "../samples/urls.ts";
import { addTabs } from "./code-tabs.ts";
import { make } from "./dom.ts";
import { createEditor } from "./editor.ts";
import type { Frame } from "./frame.ts";

const RERUN_DELAY = 250;

export interface SampleEditor {
  element: HTMLElement;
  focus(): void;
  reset(): void;
}

/** Editors for the code in a frame's file, which rerun the frame as the reader types. */
export async function createSampleEditor(frame: Frame): Promise<SampleEditor> {
  const response = await fetch(frame.url);
  if (!response.ok) throw new Error(`${frame.url}: ${response.status}`);
  const { head, code } = splitDocument(await response.text());
  const files = new Map<string, string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const editors = SAMPLE_LANGUAGES.filter((language) => language !== "js" || code.js !== "").map(
    (language) => {
      const original = (code[language] = collapseDataUrls(code[language], files));
      const onChange = (edited: string): void => {
        code[language] = edited;
        clearTimeout(timer);
        timer = setTimeout(
          () => frame.restart(composeDocument(head, rewriteCode(code, inliner(files)))),
          RERUN_DELAY,
        );
      };
      const view = createEditor({
        code: original,
        language,
        label: fill(codePanes.editor, { language: language.toUpperCase() }),
        padding: "0.75rem 0.875rem",
        onChange,
      });
      return { view, original, pane: make("div", { "data-pane": language }, view.dom) };
    },
  );
  const element = make(
    "div",
    { class: "code-panes" },
    editors.map(({ pane }) => pane),
  );
  addTabs(element);
  return {
    element,
    focus: () => editors.find(({ pane }) => !pane.hidden)?.view.focus(),
    reset() {
      for (const { view, original } of editors)
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: original } });
      clearTimeout(timer);
    },
  };
}
