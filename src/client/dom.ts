import type { BrowserStrings } from "../languages/browser-strings.ts";

type Attributes = Record<string, string | number | undefined>;

type Child = Node | string | (Node | string)[];

export function setChildren(parent: Element, children: (Node | string)[]): void {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}

function fill<Made extends Element>(node: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) node.setAttribute(name, String(value));
  setChildren(node, children.flat());
  return node;
}

/** Strings become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

/** The attributes for a widget that shows a section of the strings, in case nobody has translated that. */
export const langOf = (section: keyof BrowserStrings): { lang?: string; dir?: string } =>
  globalThis.propdefLanguage?.untranslated.includes(section) ? { lang: "en", dir: "ltr" } : {};

/** The attributes for a link to a page that is only there in the language `lang`. */
export const toOriginal = (lang: string | undefined): Attributes =>
  lang ? { hreflang: lang, "data-original": "" } : {};

export function makeSvg(
  tag: string,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Defines an element whose `setUp` runs once, also when the preview swaps the element in. */
export function defineWidget(name: string, setUp: (element: HTMLElement) => void): void {
  const Widget = class extends HTMLElement {
    #isSetUp = false;

    connectedCallback(): void {
      if (!this.#isSetUp) setUp(this);
      this.#isSetUp = true;
    }
  };
  customElements.define(name, Widget);
}

export function onAction(
  root: HTMLElement,
  action: string,
  handle: (event: Event, control: HTMLElement) => unknown,
): void {
  const control = root.querySelector<HTMLElement>(`[data-action="${action}"]`);
  control?.addEventListener("click", (event) => handle(event, control));
}

/**
 * Whether a key belongs to an input method. Safari ends the composition before it reports the key that
 * did so, and marks that key with the code 229 alone.
 */
export const isComposing = (event: { isComposing: boolean; keyCode: number }): boolean =>
  event.isComposing || event.keyCode === 229;
