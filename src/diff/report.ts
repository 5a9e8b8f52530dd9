import { diffArrays, diffWordsWithSpace } from "diff";
import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encodePath } from "../catalog/slug.ts";
import { element, text } from "../html/hast.ts";
import { SANDBOX } from "../samples/sample.ts";
import { isSamplePath, readSnapshot, selfContainedSample, type Snapshot } from "./page-snapshot.ts";

const SIDES = ["before", "after"] as const;
type Side = (typeof SIDES)[number];

export interface PageChange extends Partial<Record<Side, Snapshot>> {
  slug: string;
  kind: "added" | "removed" | "changed";
}

const STYLES = `
:root{color-scheme:light dark;font:15px/1.5 system-ui,sans-serif}body{max-width:90rem;margin:2rem auto;padding:0 1rem}
section{margin-top:3rem}table{width:100%;border-collapse:collapse;table-layout:fixed}
th,td{padding:.3rem .6rem;border:1px solid #8884;text-align:left;vertical-align:top;white-space:pre-wrap;overflow-wrap:anywhere}
del{background:light-dark(#ffd7d5,#6b2a2a)}ins{background:light-dark(#c9f2d3,#1f5232)}.same{color:light-dark(#59616d,#a5acb8)}
iframe{width:100%;height:20rem;border:0;background:Canvas}iframe.light{color-scheme:light}img{max-width:100%}`;

const row = (before: ElementContent[], after: ElementContent[], className?: string): Element =>
  element(
    "tr",
    { className: className ? [className] : undefined },
    element("td", {}, before),
    element("td", {}, after),
  );

/** Changed runs of lines side by side, their changed words marked, with a line of context. */
function textRows(before: string[], after: string[]): Element[] {
  const runs = diffArrays(before, after);
  return runs.flatMap(({ added, removed, value }, index) => {
    if (!added && !removed) {
      const context = [
        index > 0 ? value[0] : undefined,
        value.length > 2 ? "⋯" : undefined,
        index < runs.length - 1 && (index === 0 || value.length > 1) ? value.at(-1) : undefined,
      ];
      const shown = runs.length > 1 ? context.filter((line) => line !== undefined).join("\n") : "";
      return shown ? row([text(shown)], [text(shown)], "same") : [];
    }
    if (added && runs[index - 1]?.removed) return [];
    const next = runs[index + 1];
    const words = diffWordsWithSpace(
      removed ? value.join("\n") : "",
      (added ? value : next?.added ? next.value : []).join("\n"),
    );
    const side = (tag: "del" | "ins"): ElementContent[] =>
      words.flatMap((part) =>
        !part.added && !part.removed
          ? text(part.value)
          : part.added === (tag === "ins")
            ? element(tag, {}, part.value)
            : [],
      );
    return row(side("del"), side("ins"));
  });
}

function sectionOf(change: PageChange, index: number, base: string): Element {
  const [before, after] = SIDES.map((side) => change[side] && readSnapshot(change[side]));
  const [oldLinks = [], newLinks = []] = [before, after].map((side) =>
    side?.links.map((href) => `Link to ${href.replace(base, "/")}`),
  );
  const paths = new Set(SIDES.flatMap((side) => change[side]?.files ?? []));
  const shown = [...paths]
    .filter((path) => isSamplePath(path) || /\.(svg|png|jpe?g|gif|webp|avif)$/i.test(path))
    .map((path) => {
      const [left = [], right = []] = SIDES.map((side): ElementContent[] => {
        const src = `${side}/${encodePath(path)}`;
        if (!change[side]?.files.includes(path)) return [];
        return [
          isSamplePath(path)
            ? element("iframe", {
                src,
                className: change[side].lightSamples.includes(path) ? ["light"] : undefined,
                sandbox: SANDBOX.split(" "),
                loading: "lazy",
                title: `${path}, ${side}`,
              })
            : element("img", { src, alt: `${path}, ${side}` }),
        ];
      });
      return row(left, right);
    });
  const linkRows =
    change.kind === "changed"
      ? textRows(oldLinks, newLinks).filter(({ properties }) => !properties.className)
      : [];
  const head = element(
    "tr",
    {},
    element("th", { scope: "col" }, "Before"),
    element("th", { scope: "col" }, "After"),
  );
  const table = element(
    "table",
    {},
    head,
    textRows(before?.lines ?? [], after?.lines ?? []),
    linkRows,
    shown,
  );
  return element(
    "section",
    { id: `page-${index}` },
    element("h2", {}, `${change.slug || "Home"} (${change.kind})`),
    table,
  );
}

/** The report's files by path. Every URL in them is relative, so that it opens straight from disk. */
export function* reportFiles(
  title: string,
  changes: readonly PageChange[],
  outs: Record<Side, string>,
  base: string,
): Generator<[string, string | Buffer]> {
  const list = changes.map(({ slug, kind }, index) =>
    element("li", {}, element("a", { href: `#page-${index}` }, slug || "Home"), ` (${kind})`),
  );
  const head = element(
    "head",
    {},
    element("meta", { charSet: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width" }),
    element("title", {}, title),
    element("style", {}, STYLES),
  );
  const sections = changes.map((change, index) => sectionOf(change, index, base));
  const main = element(
    "main",
    {},
    element("h1", {}, title),
    list.length > 0 ? element("ul", {}, list) : "No page differs.",
    sections,
  );
  yield [
    "index.html",
    `<!doctype html>${toHtml(element("html", { lang: "en" }, head, element("body", {}, main)))}`,
  ];

  for (const side of SIDES) {
    for (const path of new Set(changes.flatMap((change) => change[side]?.files ?? []))) {
      yield [
        `${side}/${path}`,
        isSamplePath(path)
          ? selfContainedSample(path, outs[side], base)
          : readFileSync(join(outs[side], path)),
      ];
    }
  }
}
