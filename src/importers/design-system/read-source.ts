import {
  failureIn,
  FILE_START,
  hasErrors,
  InputError,
  type Diagnostic,
} from "../../source/diagnostic.ts";
import { statsOf } from "../../source/files.ts";
import { LIMITS } from "../../source/limits.ts";
import { append } from "../../source/lists.ts";
import { isMapping } from "../../source/loosen.ts";
import { readText } from "../../source/text.ts";
import { readStyleSheet } from "./css/style-sheet.ts";
import { readJson, valueAt } from "./json/json-file.ts";
import { readManifest } from "./json/manifest.ts";
import { readResolver } from "./json/resolver.ts";
import { readTokenTree, type JsonContext } from "./json/token-json.ts";
import type { Group } from "./json/token-tree.ts";
import { errorFrom, type Source } from "./source.ts";

interface Format {
  isOne(json: Group): boolean;
  read(json: Group, title: string, context: JsonContext): Source[];
  /** Why a file of this format may yield nothing. */
  whyEmpty: string;
}

/** Tokens Studio keeps several sets in a file, and leaves their names out of references. */
function readSets(json: Group, _: string, context: JsonContext): Source[] {
  const order = [valueAt(json, ["$metadata", "tokenSetOrder"]) ?? []].flat().map(String);
  return [...new Set([...order, ...Object.keys(json)])].flatMap((name) => {
    const set = valueAt(json, [name]);
    return isMapping(set) && !name.startsWith("$") ? readTokenTree(set, name, context) : [];
  });
}

const NO_TOKENS =
  "This JSON is not understood: it has no tokens (objects with `$value` or `value`), and no `modules` as custom-elements.json has.";

const JSON_FORMATS: Format[] = [
  {
    isOne: (json) => Array.isArray(json.modules),
    read: (json, title, context) => [readManifest(json, title, context)],
    whyEmpty: "This manifest declares no custom element. Give each class a `tagName`.",
  },
  {
    isOne: (json) => Array.isArray(json.resolutionOrder),
    read: (json, title, context) => [readResolver(json, title, context)],
    whyEmpty: "This resolver's sets have no tokens. List their files under `sources`.",
  },
  { isOne: (json) => Array.isArray(json.$themes), read: readSets, whyEmpty: NO_TOKENS },
  {
    isOne: () => true,
    read: (json, title, context) => [readTokenTree(json, title, context)],
    whyEmpty: NO_TOKENS,
  },
];

/** A style sheet may start with `[` too, but then an attribute's name follows. */
const JSON_START = /^(\s|\/\/.*\n|\/\*([^*]|\*(?!\/))*\*\/)*(\{|\[\s*[[{"\d\]])/;

function read(title: string, context: JsonContext): [sources: Source[], whyEmpty: string] {
  const { file, diagnostics } = context;
  if (statsOf(file)?.isDirectory())
    throw new InputError("import", "This is a folder. Name the files in it.");
  if (!JSON_START.test(readText(file, LIMITS.attachmentBytes).slice(0, 10_000))) {
    const whyEmpty =
      "This file sets no custom property, and has no `@property` rule. Name the file that defines the tokens.";
    return [[readStyleSheet(file, title, diagnostics)], whyEmpty];
  }
  const json = readJson(file, diagnostics);
  const format = isMapping(json) ? JSON_FORMATS.find(({ isOne }) => isOne(json)) : undefined;
  return [format?.read(json as Group, title, context) ?? [], format?.whyEmpty ?? NO_TOKENS];
}

/** Reads a file of any format, told by its content. One that yields nothing is an error. */
export function readSource(title: string, { file, prefix, diagnostics }: JsonContext): Source[] {
  const problems: Diagnostic[] = [];
  try {
    const [sources, whyEmpty] = read(title, { file, prefix, diagnostics: problems });
    const isEmpty = sources.every(
      ({ settings, registered, elements }) =>
        settings.length + registered.length + elements.length === 0,
    );
    if (isEmpty && !hasErrors(problems))
      problems.push(errorFrom({ file, ...FILE_START }, whyEmpty));
    return sources;
  } catch (cause) {
    problems.push(failureIn(file, cause));
    return [];
  } finally {
    append(diagnostics, problems);
  }
}
