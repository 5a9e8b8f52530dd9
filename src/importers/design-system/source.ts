import type { ElementRecord, PropertyRecord } from "../../database/schema.ts";
import { errorAt, warningAt, type Diagnostic, type Point } from "../../source/diagnostic.ts";

export interface Origin extends Point {
  file: string;
}

/** A rule, or what stands for one in JSON. */
export interface Scope {
  selector: string;
  /** The preludes of the at-rules around it, outermost first. */
  within: string[];
  /** The order of its layer among its siblings, at each level. */
  layer: number[];
  /** For a value that no CSS selects: the file or context that it comes from. */
  theme?: string;
}

/** One value for one token. */
export interface Setting {
  name: string;
  value: string;
  scope: Scope;
  isImportant?: boolean;
  origin: Origin;
  notes: Notes;
}

/** What a source says about a token, besides its values. */
export interface Notes {
  summary?: string;
  /** The reason, which may be empty. */
  deprecation?: string;
  /** The title of the section that it stands in. */
  section?: string;
  /** The grammar of the type that its file gives it. */
  syntax?: string;
}

/** All that one file has, with the files that it includes. */
export interface Source {
  /** Tells it from the other sources, if it comes to be a theme. */
  title: string;
  settings: Setting[];
  registered: [name: string, record: PropertyRecord, origin: Origin, notes: Notes][];
  elements: [tag: string, record: ElementRecord, origin: Origin][];
  uses: [name: string, property: string][];
}

export const emptySource = (title: string): Source => ({
  title,
  settings: [],
  registered: [],
  elements: [],
  uses: [],
});

export const ROOT_SCOPE: Scope = { selector: ":root", within: [], layer: [] };

export const errorFrom = (origin: Origin, message: string): Diagnostic =>
  errorAt(origin.file, origin, "import", message);

export const warningFrom = (origin: Origin, message: string): Diagnostic =>
  warningAt(origin.file, origin, "import", message);

/** A name must also do for a file and a URL. */
export const isTokenName = (name: string): boolean =>
  /^--[\p{L}\p{N}_.-]{0,150}[\p{L}\p{N}_-]$/u.test(name);

export const unusableName = (name: string): string =>
  `\`${name}\` is left out. Name it with \`--\`, then at most 150 letters, digits, \`-\`, \`_\` and \`.\`.`;
