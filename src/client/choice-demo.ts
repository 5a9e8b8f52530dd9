import { choiceDemo, locale } from "virtual:propdef/strings";
import { fill } from "../languages/fill.ts";
import { rejectedDeclarations } from "./declarations.ts";
import { defineWidget, langOf, make, onAction } from "./dom.ts";
import { Frame } from "./frame.ts";

const URL_IN_CSS = /url\(\s*(?:"[^"]*"|'[^']*'|[^)]*)\s*\)/g;

/** One of a demo's radio buttons, with its code. */
class Choice {
  readonly radio: HTMLInputElement;
  readonly label: HTMLLabelElement;
  readonly #verdict: Element;
  readonly #original: string;
  /** What each `url()` as shown must be inside the frame. */
  readonly #urls: Map<string, string>;
  readonly #onChange: () => void;
  #code: string;
  #editor: { dom: HTMLElement; focus(): void; destroy(): void } | undefined;

  constructor(row: HTMLElement, onChange: () => void) {
    this.radio = row.querySelector("input") ?? make("input");
    this.label = row.querySelector("label") ?? make("label");
    this.#verdict = row.querySelector(".verdict") ?? make("p");
    Object.assign(this.#verdict, langOf("choiceDemo"));
    this.#code = this.#original = this.label.textContent;
    const resolved = row.dataset.css?.match(URL_IN_CSS) ?? [];
    this.#urls = new Map(
      this.#code.match(URL_IN_CSS)?.map((url, index) => [url, resolved[index] ?? url]),
    );
    this.#onChange = onChange;
    this.#judge();
  }

  get css(): string {
    return this.#code.replace(URL_IN_CSS, (url) => this.#urls.get(url) ?? url);
  }

  async edit(): Promise<void> {
    const { createEditor } = await import("./editor.ts");
    const onChange = (code: string): void => {
      this.#code = this.radio.ariaLabel = code;
      this.radio.checked = true;
      this.#judge();
      this.#onChange();
    };
    if (!this.#editor) {
      this.#editor = createEditor({
        code: this.#code,
        language: "css",
        label: choiceDemo.editor,
        padding: "calc(0.45rem - 2px) calc(0.625rem - 2px)",
        onChange,
      });
      this.#editor.dom.addEventListener("click", () => this.radio.click());
      this.radio.ariaLabel = this.#code;
      this.label.hidden = true;
      this.label.after(this.#editor.dom);
    }
    this.#editor.focus();
  }

  reset(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#code = this.#original;
    this.radio.ariaLabel = null;
    this.label.hidden = false;
    this.#judge();
  }

  #judge(): void {
    const rejected = rejectedDeclarations(this.#code).map((declaration) =>
      fill(choiceDemo.quoted, { declaration }),
    );
    this.#verdict.textContent =
      rejected.length > 0
        ? fill(choiceDemo.rejected, {
            declarations: new Intl.ListFormat(locale.tag).format(rejected),
          })
        : "";
  }
}

defineWidget("choice-demo", (demo) => {
  const iframe = demo.querySelector("iframe");
  if (!iframe) return;
  const chosen = (): Choice | undefined => choices.find(({ radio }) => radio.checked);
  // Nothing moves until the reader asks for it.
  const apply = (plays = false): void =>
    frame.send({ type: "choice", css: chosen()?.css ?? "", plays });
  const play = (): void => apply(true);
  const choices = Array.from(
    demo.querySelectorAll<HTMLElement>(".choice"),
    (row) => new Choice(row, play),
  );
  // Not every browser tells a frame the theme of its page.
  const root = document.documentElement;
  const sendTheme = (): void =>
    frame.send({ type: "theme", colorScheme: root.dataset.theme ?? "" });
  const frame = new Frame(iframe, () => {
    sendTheme();
    apply();
  });
  new MutationObserver(sendTheme).observe(root, { attributeFilter: ["data-theme"] });

  for (const choice of choices) {
    choice.radio.addEventListener("change", play);
    // The first click picks a choice, and the next one edits it.
    choice.label.addEventListener("click", () => choice.radio.checked && void choice.edit());
  }
  onAction(demo, "play", play);
  onAction(demo, "edit", () => chosen()?.edit());
  onAction(demo, "reset", () => {
    choices.forEach((choice, index) => {
      choice.reset();
      choice.radio.checked = index === 0;
    });
    apply();
  });
  sendTheme();
  apply();
});
