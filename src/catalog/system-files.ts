import { isWebUrl } from "./redirects.ts";
import { SITE_FILES } from "./slug.ts";
import type { SampleSettings } from "../source/settings.ts";

export const TOKEN_SHEET = `${SITE_FILES}/tokens.css`;

/** Something of the site's own that every frame loads before its code. */
export interface SystemFile {
  kind: "css" | "js";
  /** A URL, or else a path below the output folder. */
  href: string;
  /** The local file that it is made from. */
  source?: string;
  isModule?: boolean;
}

export function systemFiles({ css, js }: SampleSettings): SystemFile[] {
  const fileOf = (
    kind: SystemFile["kind"],
    src: string,
    index: number,
    isModule?: boolean,
  ): SystemFile =>
    isWebUrl(src)
      ? { kind, href: src, isModule }
      : { kind, href: `${SITE_FILES}/samples/${index + 1}.${kind}`, source: src };
  return [
    ...css.map((src, index) => fileOf("css", src, index)),
    ...js.map(({ src, isModule }, index) => fileOf("js", src, index, isModule)),
  ];
}
