export const PARSERS = ["satteri", "remark-parse"] as const;
export type ParserName = (typeof PARSERS)[number];

/** What every sample loads before its own code. A source is an absolute path or a URL. */
export interface SampleSettings {
  tokens: boolean;
  css: string[];
  js: { src: string; isModule?: boolean }[];
}

/** What the Astro site around the reference serves, below its base. */
export interface Host {
  /** Decoded, without a slash at either end. */
  paths: string[];
  /** Regular expressions, for routes whose pages are not known. */
  patterns: string[];
}

/** A tree of translations. */
export interface LocaleSettings {
  tag: string;
  dir: string;
  redirectsFile: string;
}

/** A site's options, resolved: absolute paths and plain data, so that they can go to a worker. */
export interface Settings {
  root: string;
  contentDir: string;
  /** The language of the pages in `contentDir`. */
  lang: string;
  locales: LocaleSettings[];
  /** The site's own records. Absent: the bundled database alone. */
  dataDir?: string;
  /** Whether `dataDir` is the bundled database itself, or another revision of it. */
  isDataBundled: boolean;
  publicDir?: string;
  sidebarsDir?: string;
  redirectsFile?: string;
  /** Of the reference, with any prefix. Starts and ends with a slash. */
  base: string;
  /** Of the whole site and its output folder: `base` without the prefix. */
  hostBase: string;
  /** What follows a page's folder in its URL. */
  urlEnding: "/" | "" | ".html";
  /** Whether a page is written as `name.html`, and not as `name/index.html`. */
  isFileFormat: boolean;
  /** The origin, without a closing slash. */
  site?: string;
  title: string;
  description?: string;
  /** A path in `public/`. */
  logo?: string;
  /** A page's path below the content folder is added to this. */
  editUrl?: string;
  /** A slug is added to this, for a page that the site lacks. */
  outsideLinks: string;
  /** Where `/shared-assets/` leads: a URL, unless `sharedAssetsDir` is set. */
  sharedAssetsUrl: string;
  sharedAssetsDir?: string;
  /** A build turns this off. */
  showsDrafts: boolean;
  generatePages: boolean;
  /** The slug that generated pages lie under, in place of MDN's. */
  generatedPath?: string;
  /** Whether each page is also written as `index.json`. */
  pageJson: boolean;
  samples: SampleSettings;
  parser: ParserName;
  /** Absent where the reference is the whole site. */
  host?: Host;
  customCss: string[];
  /** Files by component name. */
  components: Record<string, string>;
  rulesOff: string[];
}
