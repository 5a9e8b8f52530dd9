import { basename, join } from "node:path";
import { z } from "zod";
import { failureIn, type Diagnostic } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import { listFiles } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { quoteLiterals } from "../source/literals.ts";
import { readText } from "../source/text.ts";
import { readYaml } from "../source/yaml.ts";

export interface SidebarEntry {
  type?: string;
  link?: string;
  title?: string;
  details?: "open" | "closed";
  children?: (string | SidebarEntry)[];
  path?: string;
  tags?: string[];
  depth?: number;
  nested?: boolean;
  code?: boolean;
}

const entrySchema: z.ZodType<string | SidebarEntry> = z.lazy(() =>
  z.union([z.string(), z.looseObject(entryShape)], {
    error:
      "an entry is a path, or a map with `link`, `title`, `children`, `type` and `details` (`open` or `closed`).",
  }),
);

export const ENTRY_TYPES = ["section", "listSubPages", "listSubPagesGrouped"];

const entryShape = {
  type: z.string().optional().meta({ enum: ENTRY_TYPES }),
  link: z.string().optional(),
  title: z.string().optional(),
  details: z.enum(["open", "closed"]).optional(),
  children: z.array(entrySchema).optional(),
  path: z.string().optional(),
  tags: z.array(z.string()).optional(),
  depth: z.number().optional(),
  nested: z.boolean().optional(),
  code: z.boolean().optional(),
};

export const ENTRY_FIELDS = Object.keys(entryShape);

export const sidebarFileSchema = z.object({
  sidebar: z.array(entrySchema),
  l10n: z.record(z.string(), z.record(z.string(), z.string())).optional(),
});

export interface SidebarFile {
  file: string;
  entries: (string | SidebarEntry)[];
  /** By language tag, the text for each title key. */
  titles: Record<string, Record<string, string>>;
}

export const sidebarText = (file: string): string => quoteLiterals(readText(file), ["title"]);

export const sidebarFiles = new FileMemo<ReturnType<typeof readSidebar>>();

function readSidebar(file: string): { sidebar?: SidebarFile; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  try {
    const source = { file, text: sidebarText(file), rule: "sidebar" };
    const read = readYaml(sidebarFileSchema, source, diagnostics);
    return {
      sidebar: read && { file, entries: read.sidebar, titles: read.l10n ?? {} },
      diagnostics,
    };
  } catch (cause) {
    return { diagnostics: [failureIn(file, cause)] };
  }
}

/** The sidebars that pages name; all of them if no page names one that exists. */
export function loadSidebars(
  folder: string,
  named: ReadonlySet<string>,
  diagnostics: Diagnostic[],
): Map<string, SidebarFile> {
  const nameOf = (path: string): string =>
    basename(path)
      .replace(/\.ya?ml$/i, "")
      .toLowerCase();
  const paths = listFiles(folder, diagnostics).filter((path) => /\.ya?ml$/i.test(path));
  const wanted = paths.filter((path) => named.has(nameOf(path)));
  const sidebars = new Map<string, SidebarFile>();
  for (const path of wanted.length > 0 ? wanted : paths) {
    const file = join(folder, path);
    const { sidebar, diagnostics: problems } = sidebarFiles.get(file, () => readSidebar(file));
    append(diagnostics, problems);
    if (sidebar) sidebars.set(nameOf(path), sidebar);
  }
  return sidebars;
}
