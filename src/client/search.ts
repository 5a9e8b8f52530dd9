import { kinds, search as words } from "virtual:propdef/strings";
import { fill, plural } from "../languages/fill.ts";
import { search as find, type SearchResult } from "../search/rank.ts";
import { isComposing, langOf, make, setChildren, toOriginal } from "./dom.ts";
import { loadLanguageFile } from "./site-files.ts";

const input = make("input", {
  role: "combobox",
  "aria-label": words.label,
  "aria-controls": "pd-results",
  "aria-autocomplete": "list",
  "aria-expanded": "false",
  placeholder: words.label,
  dir: "auto",
  autocomplete: "off",
  autocapitalize: "off",
  spellcheck: "false",
});
const list = make("div", {
  id: "pd-results",
  role: "listbox",
  "aria-label": words.results,
  hidden: "",
});
const status = make("p", { role: "status", ...langOf("search") }, words.hint);
const closer = make("button", { type: "button" }, words.close);
const form = make("form", { role: "search", lang: langOf("search").lang }, input, closer);
const dialog = make("dialog", { class: "search", "aria-label": words.label }, form, list, status);

let options: HTMLAnchorElement[] = [];
let selected = 0;
let isKeyOfInputMethod = false;
/** Settles when the results fit what is in the box. */
let searching: Promise<void> = Promise.resolve();

const load = (file: string): Promise<unknown> => loadLanguageFile(`search/${file}`);

function select(index: number): void {
  selected = options.length > 0 ? (index + options.length) % options.length : 0;
  options.forEach((option, at) => (option.ariaSelected = String(at === selected)));
  input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  options[selected]?.scrollIntoView({ block: "nearest" });
}

function optionFor({
  row: [name, kind, url, , lang],
  section,
  summary,
}: SearchResult): HTMLAnchorElement {
  const href = section ? `${url}#${section.id}` : url;
  const place = make(
    "small",
    langOf("kinds"),
    ` ${kind}`,
    section ? [" › ", make("bdi", { lang }, section.heading)] : [],
  );
  return make(
    "a",
    { href, role: "option", tabindex: -1, ...toOriginal(lang) },
    make("b", { lang, dir: "auto" }, name),
    place,
    summary ? [make("small", { lang, dir: "auto" }, summary)] : [],
  );
}

function show(shown: HTMLAnchorElement[]): void {
  options = shown.map((option, at) => Object.assign(option, { id: `pd-result-${at}` }));
  setChildren(list, options);
  list.hidden = options.length === 0;
  input.ariaExpanded = String(options.length > 0);
  select(0);
}

async function search(query: string): Promise<void> {
  const results = await find(query, load, kinds, document.documentElement.lang);
  if (input.value !== query) return;
  show(results.map(optionFor));
  const count = options.length;
  const outcome =
    count > 0 ? fill(plural(words.found, count), { count }) : fill(words.nothingFound, { query });
  status.textContent = query.trim() === "" ? words.hint : outcome;
}

function update(): void {
  searching = search(input.value).catch(() => {
    status.textContent = words.failed;
  });
}

input.addEventListener("input", update);
input.addEventListener("keydown", (event) => {
  isKeyOfInputMethod = isComposing(event);
  if (isKeyOfInputMethod) return;
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  event.preventDefault();
  select(selected + (event.key === "ArrowDown" ? 1 : -1));
});
input.addEventListener("keyup", () => (isKeyOfInputMethod = false));
// The Enter that confirms a word opens no result, and the Escape that drops one closes nothing.
dialog.addEventListener("cancel", (event) => isKeyOfInputMethod && event.preventDefault());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!isKeyOfInputMethod) void searching.then(() => options[selected]?.click());
});
dialog.addEventListener("click", ({ target }) => {
  if (target === dialog || target === closer || (target instanceof Element && target.closest("a")))
    dialog.close();
});

export function openSearch(typed = ""): void {
  if (!dialog.isConnected) document.body.append(dialog);
  if (!dialog.open) dialog.showModal();
  if (typed) input.value = typed;
  else input.select();
  update();
}
