import { forgetSiteFiles } from "./site-files.ts";

const REGIONS = "head > title, .sidebar, .breadcrumbs, .contents, #pd-problems";
/** A gallery is swapped row by row: laying out all its pictures anew takes longer than the rest of a save. */
const ROWS = "copy-area.gallery > ul:only-child";

/** Each piece of the page as the server sent it, before any script or reader changed it. */
const sent = new WeakMap<Element, string>();

const piecesOf = (page: Document): Element[] => [
  ...page.querySelectorAll(`${REGIONS}, main > article > *, ${ROWS} > *`),
];
const rowsOf = ({ firstElementChild: list }: Element): Element | undefined =>
  list?.matches(ROWS) ? list : undefined;
const scriptsOf = (page: Document): string[] =>
  Array.from(page.querySelectorAll("script[src]"), (script) => script.getAttribute("src") ?? "");

async function fetchPage(): Promise<{ page: Document; url: string }> {
  const response = await fetch(location.pathname, { headers: { accept: "text/html" } });
  return {
    page: new DOMParser().parseFromString(await response.text(), "text/html"),
    url: response.url,
  };
}

/** Gives `parent` the children of `fresh`, but keeps those of its own that were sent the same. */
function swapChildren(parent: Element, fresh: Element): void {
  const old = [...parent.children];
  const staying = new Set(Array.from(fresh.children, (each) => sent.get(each)));
  let kept = 0;
  const nextOld = (fits: (each: Element) => boolean): Element | undefined =>
    old.find((each, index) => index >= kept && fits(each));
  for (const next of [...fresh.children]) {
    let match = nextOld((each) => sent.get(each) === sent.get(next));
    const freshRows = match ? undefined : rowsOf(next);
    if (freshRows) {
      const gallery = nextOld((each) => staying.has(sent.get(each)) || rowsOf(each) !== undefined);
      const rows = gallery && rowsOf(gallery);
      if (rows) {
        swapChildren(rows, freshRows);
        sent.set((match = gallery), sent.get(next) ?? "");
      }
    }
    if (!match) parent.insertBefore(next, old[kept] ?? null);
    else for (const stale of old.slice(kept, (kept = old.indexOf(match) + 1) - 1)) stale.remove();
  }
  for (const stale of old.slice(kept)) stale.remove();
}

/** Swaps in only what differs, so that the scroll position holds and unchanged samples run on. */
async function update(): Promise<void> {
  const { page, url } = await fetchPage();
  const [article, fresh] = [document, page].map((each) => each.querySelector("main > article"));
  const [regions = [], freshRegions = []] = [document, page].map((each) => [
    ...each.querySelectorAll(REGIONS),
  ]);
  history.replaceState(null, "", url + location.search + location.hash);
  const hasNewScripts = scriptsOf(page).some((src) => !loadedScripts.has(src));
  if (!article || !fresh || regions.length !== freshRegions.length || hasNewScripts)
    return location.reload();

  for (const piece of piecesOf(page)) sent.set(piece, piece.outerHTML);
  regions.forEach((region, index) => {
    const next = freshRegions[index];
    if (next && sent.get(next) !== sent.get(region)) region.replaceWith(next);
  });
  swapChildren(article, fresh);
  dispatchEvent(new Event("propdef:update"));
}

/** Knowing the other pages may change the warnings, and nothing else that a reader is busy with. */
async function updateProblems(): Promise<void> {
  const { page } = await fetchPage();
  const [old, fresh] = [document, page].map((each) => each.querySelector("#pd-problems"));
  if (!old || !fresh || sent.get(old) === fresh.outerHTML) return;
  sent.set(fresh, fresh.outerHTML);
  old.replaceWith(fresh);
}

const loadedScripts = new Set(scriptsOf(document));
// Widgets have already changed the page, so they count as changed once. The rest is as it was sent.
for (const piece of piecesOf(document)) sent.set(piece, piece.outerHTML);

let updating = Promise.resolve();
import.meta.hot?.on("propdef:reload", () => location.reload());
import.meta.hot?.on("propdef:update", () => {
  updating = updating.then(update).catch(() => location.reload());
});
import.meta.hot?.on("propdef:indexed", () => {
  forgetSiteFiles();
  updating = updating.then(updateProblems).catch(() => undefined);
});
const { pdHeard } = document.body.dataset;
if (pdHeard) import.meta.hot?.send("propdef:listening", Number(pdHeard));
