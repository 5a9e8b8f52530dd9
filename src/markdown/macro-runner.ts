import type { ElementContent } from "hast";
import { toHast } from "mdast-util-to-hast";
import type { VFile } from "vfile";
import { subjectOf } from "../database/subject.ts";
import { generatedSummary } from "../generated/summary.ts";
import { element, inLanguage, text, withoutNestedLinks } from "../html/hast.ts";
import { parseFragment } from "../html/parse.ts";
import { foreignTag, labelIn } from "../languages/language.ts";
import { macroKey } from "../macros/index.ts";
import type { Block, Macro, MacroContext } from "../macros/macro.ts";
import { recordLang } from "../macros/record-text.ts";
import { sanitize } from "../safety/prose.ts";
import { isSafeAs } from "../safety/urls.ts";
import type { SampleHost } from "../samples/sample.ts";
import type { Point } from "../source/diagnostic.ts";
import { listOf } from "../source/lists.ts";
import { didYouMean } from "../source/nearest.ts";
import { NEEDLESS_BREAK } from "./cjk.ts";
import { idsOf } from "./ids.ts";
import { reportLink, resolveWritten } from "./links.ts";
import { isTemplateCode } from "./literal-calls.ts";
import { findCalls, type MacroCall } from "./macro-calls.ts";
import { inputOf, warn } from "./page-file.ts";
import { parseMarkdown } from "./parse.ts";
import { liftCalls, splitAtCalls } from "./placeholders.ts";

declare module "vfile" {
  interface DataMap {
    propdefShowsBundledText: boolean;
  }
}

const noSamples = (): never => {
  throw new Error("only a macro with `isBlock` can use samples");
};
const NO_SAMPLES: SampleHost = {
  select: noSamples,
  headingOf: noSamples,
  following: noSamples,
  resolveCss: noSamples,
  publish: noSamples,
};

export const macroFor = (call: MacroCall, file: VFile): Macro | undefined =>
  inputOf(file).macros.get(macroKey(call.name));

/** What a macro may use. Without a place to report at, it is working for another page and keeps quiet. */
export function contextAt(at: Point | undefined, file: VFile, samples = NO_SAMPLES): MacroContext {
  const { lookups, page } = inputOf(file);
  const context: MacroContext = {
    ...lookups,
    page,
    samples,
    warn: (rule, message) => at && warn(file, at, rule, message),
    claimId: (wanted) => idsOf(file).claim(wanted),
    credit(subject, field) {
      file.data.propdefShowsBundledText ||= lookups.database.isBundled(subject, field);
    },
    link(target, written, children) {
      if (at)
        reportLink({ ...at, written, isLiteral: false, isFromMacro: true, target }, false, file);
      return element("a", { href: target.href }, children);
    },
    parseHtml(html) {
      if (!/[<&]/.test(html)) return [text(html)];
      // A label such as `<length>` is meant as text, and is shown as text: nothing to report.
      const nodes = sanitize(
        parseFragment(html),
        (_, message) => message.includes("dropped") && context.warn("unsafe-html", message),
      );
      return finishInline(nodes, [], context, file, page.slug);
    },
    prose(markdown, given) {
      const { label, lang } = labelIn(
        lookups.language,
        markdown,
        given ?? recordLang(markdown, lookups),
      );
      return inLanguage(lang, compileInline(label, forRecordProse(context), file, page.slug));
    },
    summaryOf(other) {
      const { subject } = other;
      const intro = other.file === undefined ? "{{CSSSummary}}" : lookups.files.introOf(other.file);
      // Here, a call without a name would mean this page's subject.
      const markdown = intro.replace(/\{\{\s*CSSSummary\s*(\(\s*\)\s*)?\}\}/gi, () => {
        if (subject && lookups.database.record(subject)?.summary)
          context.credit(subject, "summary");
        return generatedSummary(other, lookups);
      });
      const nodes = compileInline(
        markdown,
        forRecordProse(contextAt(undefined, file)),
        file,
        other.slug,
      );
      const recorded =
        subject && intro === "{{CSSSummary}}" && lookups.database.record(subject)?.summary;
      const lang = recorded
        ? recordLang(recorded, lookups)
        : other.file && (other.locale ?? lookups.catalog.siteLang());
      return inLanguage(foreignTag(lang, lookups.language), nodes);
    },
  };
  return context;
}

/** A record may name anything that has a record. Where no page is to be had, its specification serves. */
const forRecordProse = (context: MacroContext): MacroContext => ({
  ...context,
  link(target, written, children) {
    const record = target.flaw === "missing" && context.database.record(subjectOf(written));
    if (!record) return context.link(target, written, children);
    return element(record.spec ? "a" : "span", { href: record.spec }, children);
  },
});

/** Checks a call and runs its macro. Whatever goes wrong is a warning, and the reader sees no error. */
export function runMacro(
  call: MacroCall,
  context: MacroContext,
  file: VFile,
): (ElementContent | Block)[] {
  const { name, args, problem } = call;
  const macro = macroFor(call, file);
  if (problem) context.warn("malformed-macro", `The call of \`${name}\` is malformed. ${problem}`);
  if (!macro) {
    const names = [...new Set(inputOf(file).macros.values())].flatMap((each) => each.names);
    const mend = didYouMean(name, names) || " To show the braces as text, write `\\{{`.";
    context.warn("unknown-macro", `There is no macro \`${name}\`.${mend}`);
    return [text(args[0] ?? call.written)];
  }
  const { parameters } = macro;
  const usage = (): string =>
    `Write \`{{${macro.names[0]}${parameters.length > 0 ? `(${parameters.join(", ")})` : ""}}}\`.`;
  const missing = parameters.find(
    (parameter, index) => !parameter.endsWith("?") && args[index] === undefined,
  );
  if (missing) {
    context.warn("macro-arguments", `\`${name}\` needs its ${missing}. ${usage()}`);
    return args.length === 0 && !macro.isBlock ? [text(call.written)] : [];
  }
  if (args.length > parameters.length)
    context.warn("macro-arguments", `\`${name}\` has too many arguments. ${usage()}`);
  try {
    return listOf(macro.expand(args, context)).map((each) =>
      each.type === "element" ? withoutNestedLinks(each) : each,
    );
  } catch (cause) {
    context.warn(
      "macro-failed",
      `\`${name}\` failed: ${cause instanceof Error ? cause.message : String(cause)}. Check its arguments and its code.`,
    );
    return [];
  }
}

/** One paragraph of Markdown from outside the page, in which HTML is text. */
function compileInline(
  written: string,
  context: MacroContext,
  file: VFile,
  fromSlug: string,
): ElementContent[] {
  const markdown = written.includes("\n") ? written.replace(NEEDLESS_BREAK, "") : written;
  if (!/[\\`*_[&{]/.test(markdown)) return [text(markdown)];
  // The opening word keeps `1.` or `>` from starting a block.
  const source = `x ${markdown.replace(/\s*\n\s*/g, " ")}`;
  const calls = findCalls(source);
  const tree = parseMarkdown(liftCalls(source, calls), inputOf(file).parser);
  const html = toHast(tree, {
    handlers: { html: (_, node: { value: string }) => text(node.value) },
  });
  const [paragraph] = html.type === "root" ? html.children : [];
  const [first, ...rest] = paragraph?.type === "element" ? paragraph.children : [];
  const nodes = first?.type === "text" ? [text(first.value.slice(2)), ...rest] : [];
  return finishInline(nodes, calls, context, file, fromSlug);
}

function finishInline(
  nodes: ElementContent[],
  calls: MacroCall[],
  context: MacroContext,
  file: VFile,
  fromSlug: string,
  isCode = false,
): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === "text") {
      return splitAtCalls(node.value, calls).flatMap((part) => {
        if (typeof part === "string") return text(part);
        if (isCode && isTemplateCode(part, macroFor(part, file))) return text(part.written);
        const output = macroFor(part, file)?.isBlock ? [] : runMacro(part, context, file);
        return output.filter((each) => each.type !== "block");
      });
    }
    if (node.type !== "element") return [];
    for (const property of ["href", "src"]) {
      const url = node.properties[property];
      if (typeof url !== "string") continue;
      const absolute = url.startsWith("#")
        ? (context.catalog.page(fromSlug)?.url ?? "") + url
        : undefined;
      const local = url.replace(
        /^(https:\/\/developer\.mozilla\.org(\/en-US)?|\/en-US)\/docs\//,
        () => context.catalog.docsPrefix(),
      );
      node.properties[property] = isSafeAs(property, url)
        ? (absolute ?? resolveWritten(local, inputOf(file), fromSlug).href)
        : undefined;
    }
    const inner = finishInline(
      node.children,
      calls,
      context,
      file,
      fromSlug,
      node.tagName === "code",
    );
    const finished = { ...node, position: undefined, children: inner };
    return [node.tagName === "a" ? withoutNestedLinks(finished) : finished];
  });
}
