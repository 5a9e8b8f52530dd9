import type { Point } from "../source/diagnostic.ts";

export const SAMPLE_LANGUAGES = ["html", "css", "js"] as const;
export type SampleLanguage = (typeof SAMPLE_LANGUAGES)[number];
export type SampleCode = Record<SampleLanguage, string>;

/** Which default styles a frame gets. */
export type FrameKind = "sample" | "choices" | "tabbed" | "stage";

export interface Fence {
  /** Where its opening line starts. */
  at: Point;
  /** Lower-cased, without `-nolint`. */
  language: string;
  isLinted: boolean;
  flags: string[];
  code: string;
  /** Its place among the page's headings, fences and macro calls. */
  order: number;
}

/** How a stage's frame applies a choice. */
export interface Staging {
  /** The selector that declarations are for. */
  target: string;
  marks?: string;
  /** Whether animations wait until the reader starts them. */
  waits: boolean;
  /** Each file that a choice names, and its `data:` URL. */
  files: [name: string, url: string][];
}

export interface Frame {
  kind: FrameKind;
  title: string;
  /** The language of its text, if that is not the page's. */
  lang?: string;
  code: SampleCode;
  /** The declarations that `#example-element` starts with, or a stage's first choice. */
  choice?: string;
  staging?: Staging;
  /** Whether the frame may grow to fit what is in it. */
  grows: boolean;
}

/** What a macro can ask about the code on its page. */
export interface SampleHost {
  /** The fences of the live sample `id`, by name, heading or the position of the call. */
  select(id: string): Fence[];
  /** For an id that only the page's original has: what the translation calls that section. */
  headingOf(id: string): string | undefined;
  /** The fences between the call and the end of its section. */
  following(): Fence[];
  /** Makes the URLs in a piece of CSS work inside a frame. */
  resolveCss(css: string): string;
  /** Adds a file beside the page. Returns its URL, and its name, which is unique on the page. */
  publish(name: string, frame: Frame): { url: string; name: string; needsLight?: boolean };
}

export const NAMED_SAMPLE = "live-sample___";

export const isSampleCode = (fence: Fence): boolean =>
  SAMPLE_LANGUAGES.some((each) => each === fence.language);

export function joinFences(fences: readonly Fence[]): SampleCode {
  const join = (language: SampleLanguage): string =>
    fences.flatMap((fence) => (fence.language === language ? fence.code : [])).join("\n");
  return { html: join("html"), css: join("css"), js: join("js") };
}

/** Never `allow-same-origin`: a sample's code must not reach the page around it. */
export const SANDBOX = "allow-scripts allow-forms allow-modals allow-downloads";
