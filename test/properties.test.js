import { parse } from "css-tree/definition-syntax";
import fc from "fast-check";
import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { decodePath, folderOf, outputPathOf, urlOf } from "../src/catalog/slug.ts";
import { mergeAlternatives } from "../src/database/syntax.ts";
import { layOutGrammar } from "../src/grammar/layout.ts";
import { en } from "../src/languages/en.ts";
import { findCalls } from "../src/markdown/macro-calls.ts";
import { liftCalls, splitAtCalls } from "../src/markdown/placeholders.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 500 });
const madeOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((list) => list.join(""));

test("a call's arguments survive any quoting and spacing", () => {
  const argument = fc.tuple(
    fc.string({ unit: "grapheme", minLength: 1 }),
    fc.constantFrom('"', "'", "`"),
  );
  holds(fc.array(argument, { maxLength: 4 }), madeOf(" ", "\n"), (args, space) => {
    const written = args.map(
      ([value, quote]) =>
        quote + value.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`) + quote,
    );
    const source = `a {{${space}m(${written.join(`,${space}`)})${space}}} b`;
    expect(findCalls(source)).toEqual([
      {
        name: "m",
        args: args.map(([value]) => value),
        written: source.slice(2, -2),
        start: 2,
        end: source.length - 2,
        isReadable: true,
      },
    ]);
  });
});

test("lifting calls out of any text keeps every offset and loses nothing", () => {
  holds(madeOf("{{", "}}", "{{a}}", "a", "(", ")", '"', ",", " ", "\\", "\n", "é"), (source) => {
    const calls = findCalls(source);
    const lifted = liftCalls(source, calls);
    expect(lifted).toHaveLength(source.length);
    expect(
      splitAtCalls(lifted, calls)
        .map((part) => (typeof part === "string" ? part : source.slice(part.start, part.end)))
        .join(""),
    ).toBe(source);
  });
});

test("any slug maps to a path inside the output that Windows allows, and its URL leads there", () => {
  holds(
    fc.oneof(
      fc.string({ unit: "binary" }),
      madeOf(
        "/",
        ".",
        "..",
        "::",
        ":",
        "*",
        "?",
        "\\",
        "<",
        " ",
        "CON",
        "nul",
        "Glows",
        "%2F",
        "#",
        "É",
      ),
    ),
    (slug) => {
      const path = outputPathOf(slug, { isFileFormat: false });
      expect(posix.join("/out", path)).toBe(`/out/${path}`);
      expect(win32.join("C:\\out", path).startsWith("C:\\out\\")).toBe(true);
      for (const name of path.split("/"))
        expect(name).not.toMatch(/[<>:"|?*\\\p{Cc}]|[. ]$|^(con|nul)(\.|$)/iu);
      expect(folderOf(folderOf(slug))).toBe(folderOf(slug));
      expect(
        decodePath(
          new URL(urlOf(slug, { base: "/b/", urlEnding: "/" }), "http://localhost").pathname,
        ),
      ).toBe(`/b/${path.replace(/index\.html$/, "")}`);
    },
  );
});

test("a laid-out grammar parses to the tree that it came from", () => {
  const { grammar } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "<length [0,∞]>", "<'top'>", "<f()>", "'+'"),
      tie("grammar").map((inner) => `[ ${inner} ]`),
    ),
    repeated: fc
      .tuple(
        tie("term"),
        fc.constantFrom("", "", "?", "*", "+", "#", "{2}", "{1,4}", "#{2,}", "#?"),
      )
      .map((parts) => parts.join("")),
    grammar: fc
      .tuple(
        fc.array(tie("repeated"), { minLength: 1, maxLength: 3 }),
        fc.constantFrom(" ", " | ", " || ", " && "),
      )
      .map(([terms, sign]) => terms.join(sign)),
  }));
  holds(grammar, (syntax) => {
    expect(
      parse(
        layOutGrammar(syntax, en)
          .map(({ text }) => text)
          .join(""),
      ),
    ).toEqual(parse(mergeAlternatives(syntax)));
  });
});
