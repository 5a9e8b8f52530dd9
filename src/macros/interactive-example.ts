import { decodeHTML } from "entities/decode";
import type { Element } from "hast";
import { encodePath } from "../catalog/slug.ts";
import { highlight } from "../highlight/highlight.ts";
import { element } from "../html/hast.ts";
import { bestTag, MDN_LOCALES } from "../languages/tags.ts";
import { joinFences, SAMPLE_LANGUAGES, SANDBOX, type SampleLanguage } from "../samples/sample.ts";
import { block, lazyBlock, type Macro, type MacroContext } from "./macro.ts";

interface Demo {
  /** Unique on the page; a prefix for the ids inside. */
  id: string;
  title: string;
  url: string;
  sandbox: string;
  height: number;
}

export interface ChoiceDemoProps extends Demo {
  /** `css` differs from the text of `html` where it has URLs to resolve. */
  choices: { html: string; css?: string }[];
  /** What to do, or to look for. */
  hint?: string;
  /** Its language, if that is not the page's. */
  hintLang?: string;
  /** Whether the scene waits for the reader to start it. */
  plays?: boolean;
  /** The code around the choices that helps to understand them, highlighted. */
  setUp?: { language: string; html: string }[];
}

export interface TabbedDemoProps extends Demo {
  panes: { language: SampleLanguage; html: string }[];
  needsLight?: boolean;
}

export interface RetiredDemoProps {
  url: string;
}

const HEIGHTS = new Map([
  ["shorter", 364],
  ["taller", 654],
  ["tabbed-shorter", 351],
  ["tabbed-standard", 421],
  ["tabbed-taller", 631],
]);
export const DEFAULT_HEIGHT = 375;

export const tryItHeading = (context: MacroContext): Element =>
  element("h2", { id: context.claimId("try_it") }, context.strings.samples.tryIt);

/**
 * A demo made of the fences after the call that are flagged `interactive-example`. With any flagged
 * `interactive-example-choice`, the reader picks among those: `{{InteractiveExample("Demo")}}`.
 */
export const interactiveExample: Macro = {
  names: ["InteractiveExample"],
  parameters: ["title", "height?"],
  isBlock: true,
  expand([written = "", size], context) {
    const { samples } = context;
    const flagged = (flag: string): ReturnType<typeof samples.following> =>
      samples.following().filter(({ flags }) => flags.includes(flag));
    const choices = flagged("interactive-example-choice").map((fence) => fence.code.trim());
    const code = joinFences(flagged("interactive-example"));
    if (code.html + code.css + code.js === "") {
      context.warn(
        "empty-sample",
        "The demo has no code. Flag the fences below it `interactive-example`.",
      );
      return [];
    }
    if (choices.length > 0 && !(code.html + code.js).includes("example-element")) {
      context.warn(
        "empty-sample",
        'The choices have nothing to style. Give an element `id="example-element"`.',
      );
    }
    if (size !== undefined && !HEIGHTS.has(size)) {
      context.warn(
        "macro-arguments",
        `Unknown height \`${size}\`. Use one of ${[...HEIGHTS.keys()].join(", ")}.`,
      );
    }

    const title = decodeHTML(written);
    const resolved = choices.map((choice) => samples.resolveCss(choice));
    const [first] = resolved;
    const kind = first === undefined ? "tabbed" : "choices";
    const { url, needsLight } = samples.publish("try-it", {
      kind,
      title,
      code,
      choice: first,
      grows: kind === "tabbed",
    });
    const demo = {
      id: context.claimId("demo-frame"),
      title,
      url,
      sandbox: SANDBOX,
      height: HEIGHTS.get(size ?? "") ?? DEFAULT_HEIGHT,
    };
    if (kind === "tabbed") {
      const languages = SAMPLE_LANGUAGES.filter((language) => code[language] !== "");
      const panes = (): TabbedDemoProps["panes"] =>
        languages.map((language) => ({
          language,
          html: highlight(code[language], language),
        }));
      return [
        tryItHeading(context),
        lazyBlock<TabbedDemoProps>("TabbedDemo", () => ({ ...demo, needsLight, panes: panes() })),
      ];
    }
    const shown = (): ChoiceDemoProps["choices"] =>
      choices.map((choice, index) => ({
        html: highlight(choice, "css"),
        css: resolved[index] === choice ? undefined : resolved[index],
      }));
    return [
      tryItHeading(context),
      lazyBlock<ChoiceDemoProps>("ChoiceDemo", () => ({ ...demo, choices: shown() })),
    ];
  },
};

/** The former demos lived on a host that is gone. This keeps their heading and links to MDN's. */
export const embedInteractiveExample: Macro = {
  names: ["EmbedInteractiveExample"],
  parameters: ["path", "height?"],
  isBlock: true,
  expand: (_, context) => [
    tryItHeading(context),
    block<RetiredDemoProps>("RetiredDemo", {
      url: `https://developer.mozilla.org/${bestTag(context.language.tag, MDN_LOCALES) ?? "en-US"}/docs/${encodePath(context.page.slug)}#try_it`,
    }),
  ],
};
