import { decodeHTML } from "entities/decode";
import { idFromText } from "../catalog/ids.ts";
import { fill } from "../languages/fill.ts";
import { FRAME_FEATURES } from "../safety/allowed.ts";
import { joinFences, SANDBOX } from "../samples/sample.ts";
import { block, type Macro, type MacroContext } from "./macro.ts";

export interface LiveSampleProps {
  /** What `#livesample_fullscreen=` calls it. */
  name: string;
  title: string;
  url: string;
  /** A CSS length: the least height. */
  height?: string;
  allow?: string;
  needsLight?: boolean;
  sandbox: string;
}

export interface OutsideSampleProps {
  title: string;
  url: string;
  height?: string;
  sandbox: string;
}

const MIN_HEIGHT = 60;
const SANDBOX_FLAGS = ["allow-modals", "allow-forms", "allow-popups"];

/** A sample about scrolling the viewport has nothing to show in a frame that has grown to fit. */
const NEEDS_SCROLLING =
  /position:\s*(sticky|fixed)|(animation|view)-timeline|attachment:\s*fixed|scroll-target-group|overflow-anchor/;

function frameHeight(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  const [, number = "0", unit = "px"] =
    /^\s*(\d+(?:\.\d+)?)\s*(px|r?em|vh|ch|lh)?\s*;?$/i.exec(given) ?? [];
  return unit.toLowerCase() === "px" ? `${Math.max(MIN_HEIGHT, Number(number))}px` : number + unit;
}

/** The directives of a frame's `allow` attribute that a stranger's sample may have. */
function allowedFeatures(asked: string | undefined, context: MacroContext): string | undefined {
  const directives = asked?.split(";").filter((each) => each.trim() !== "") ?? [];
  const kept = directives.filter((directive) => {
    const [, feature = ""] = /^([\w-]+)(\s+(\*|'(src|self|none)'))*$/.exec(directive.trim()) ?? [];
    if (FRAME_FEATURES.has(feature)) return true;
    const mend = `Use ${[...FRAME_FEATURES].join(", ")} or none, with \`;\` between them.`;
    context.warn("macro-arguments", `A sample cannot be allowed \`${directive.trim()}\`. ${mend}`);
    return false;
  });
  return kept.join(";").trim() || undefined;
}

/** Runs fences, chosen by name, heading or position: `{{EmbedLiveSample("basic", "100%", 200)}}`. */
export const embedLiveSample: Macro = {
  names: ["EmbedLiveSample"],
  parameters: ["id?", "width?", "height?", "unused?", "unused?", "unused?", "allow?", "sandbox?"],
  isBlock: true,
  expand([written = "", , height, , , , allow, flags = ""], context) {
    const id = idFromText(decodeHTML(written));
    const fences = context.samples.select(id);
    const code = joinFences(fences);
    if (Object.values(code).every((part) => part.trim() === "")) {
      const mend = `Put html, css or js fences in its section, or flag them \`live-sample___${id || "name"}\`.`;
      context.warn("empty-sample", `The sample has no code. ${mend}`);
      return [];
    }
    const asked = flags.split(/\s+/).filter(Boolean);
    for (const flag of asked.filter((each) => !SANDBOX_FLAGS.includes(each))) {
      context.warn(
        "macro-arguments",
        `A sample cannot have \`${flag}\`. Use ${SANDBOX_FLAGS.join(", ")} or none.`,
      );
    }
    const title = written
      ? fill(context.strings.samples.namedTitle, {
          name: context.samples.headingOf(id) ?? decodeHTML(written).replace(/[_-]+/g, " "),
        })
      : context.strings.samples.title;
    const grows = height === undefined || !NEEDS_SCROLLING.test(code.css);
    const { url, name, needsLight } = context.samples.publish(id, {
      kind: "sample",
      title,
      code,
      grows,
    });
    const sandbox = asked.includes("allow-popups") ? `${SANDBOX} allow-popups` : SANDBOX;
    const numbered =
      name === id
        ? title
        : fill(context.strings.samples.numberedTitle, {
            title,
            number: name.replace(/.*_/, "").replace("sect", "1"),
          });
    return block<LiveSampleProps>("LiveSample", {
      name,
      title: numbered,
      url,
      height: frameHeight(height),
      allow: allowedFeatures(allow, context),
      sandbox,
      needsLight,
    });
  },
};

/** Opens a sample of the same page full-page: `{{LiveSampleLink("basic", "Open it")}}`. */
export const liveSampleLink: Macro = {
  names: ["LiveSampleLink"],
  parameters: ["id", "text"],
  expand([id = "", label = ""], context) {
    const fragment = `livesample_fullscreen=${idFromText(decodeHTML(id))}`;
    return context.link(
      { href: `#${fragment}`, slug: context.page.slug, fragment },
      id,
      context.parseHtml(label),
    );
  },
};

/** Frames a page of `mdn.github.io`: `{{EmbedGHLiveSample("css-examples/a.html", "100%", 500)}}`. */
export const embedGhLiveSample: Macro = {
  names: ["EmbedGHLiveSample"],
  parameters: ["path", "width?", "height?"],
  isBlock: true,
  expand: ([path = "", , height], context) =>
    block<OutsideSampleProps>("OutsideSample", {
      title: fill(context.strings.samples.namedTitle, { name: path }),
      url: `https://mdn.github.io/${path.replace(/^\/+/, "")}`,
      height: frameHeight(height),
      sandbox: SANDBOX,
    }),
};
