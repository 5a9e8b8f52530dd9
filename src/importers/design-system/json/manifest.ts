import { tidy } from "../../../database/css-text.ts";
import type { ElementRecord } from "../../../database/schema.ts";
import { TAG_NAME } from "../../../database/subject.ts";
import { syntaxProblem } from "../../../database/syntax.ts";
import { FILE_START } from "../../../source/diagnostic.ts";
import { isMapping } from "../../../source/loosen.ts";
import { fromMarkdown } from "../prose.ts";
import {
  emptySource,
  isTokenName,
  unusableName,
  warningFrom,
  type Origin,
  type Source,
} from "../source.ts";
import { originOf, valueAt } from "./json-file.ts";
import type { JsonContext } from "./token-json.ts";
import type { Group } from "./token-tree.ts";

const membersOf = (node: unknown, key: string): Group[] =>
  [valueAt(node, [key])].flat().filter(isMapping);
const textIn = (value: unknown): string => (typeof value === "string" ? value.trim() : "");

/** The summary, or else the first paragraph of the description. */
const wordsOf = ({ summary, description }: Group): string =>
  fromMarkdown(textIn(summary) || (textIn(description).split(/\n\s*\n/)[0] ?? ""));

function deprecationOf({ deprecated }: Group): string | undefined {
  return deprecated ? fromMarkdown(textIn(deprecated)) : undefined;
}

/** The elements of a Custom Elements Manifest. */
export function readManifest(
  manifest: Group,
  title: string,
  { file, diagnostics }: JsonContext,
): Source {
  const source = emptySource(title);
  const modules = membersOf(manifest, "modules");
  const declarations = modules
    .flatMap((module) => membersOf(module, "declarations"))
    .filter(({ kind, tagName }) => tagName ?? (kind === "class" || kind === "mixin"));
  const classes = new Map(declarations.map((each) => [each.name, each]));
  // Two modules may each have a class of one name.
  const definitions = new Map(
    modules.flatMap((module) =>
      membersOf(module, "exports")
        .filter(({ kind }) => kind === "custom-element-definition")
        .map((each) => {
          const name = valueAt(each, ["declaration", "name"]);
          const own = membersOf(module, "declarations").find((declared) => declared.name === name);
          return [own ?? classes.get(name), each.name] as const;
        }),
    ),
  );
  const at = (node: Group): Origin => originOf(node) ?? { file, ...FILE_START };

  /** With those of its superclasses and mixins, which not every analyzer copies down. */
  const inherited = (declaration: Group, key: string): Group[] => {
    const line = new Set([declaration]);
    for (const each of line)
      for (const { name } of [...membersOf(each, "superclass"), ...membersOf(each, "mixins")])
        line.add(classes.get(name) ?? each);
    const members = [...line].flatMap((each) => membersOf(each, key));
    return members.filter(
      ({ name }, index) => members.findIndex((each) => each.name === name) === index,
    );
  };
  const mapOf = <Value>(entries: [string, Value][]): Record<string, Value> | undefined =>
    entries.length > 0 ? Object.fromEntries(entries) : undefined;
  const texts = (members: Group[]): Record<string, string> | undefined =>
    mapOf(
      members.flatMap((member): [string, string][] => {
        const reason = deprecationOf(member);
        const text = [wordsOf(member), reason === undefined ? "" : `Deprecated. ${reason}`].join(
          " ",
        );
        return textIn(member.name) ? [[textIn(member.name), text.trim()]] : [];
      }),
    );
  const propertyOf = (
    member: Group,
  ): [string, NonNullable<ElementRecord["properties"]>[string]][] => {
    const [name, syntax, reason] = [
      textIn(member.name),
      textIn(member.syntax) ||
        (/^<.+>$/.exec(textIn(valueAt(member, ["type", "text"])))?.[0] ?? ""),
      deprecationOf(member),
    ];
    if (!isTokenName(name)) {
      diagnostics.push(warningFrom(at(member), unusableName(name)));
      return [];
    }
    const property = {
      summary: wordsOf(member) || undefined,
      syntax: syntax && syntax !== "*" && !syntaxProblem(syntax) ? syntax : undefined,
      default: tidy(textIn(member.default)) || undefined,
      deprecation: reason === "" ? "Deprecated." : reason,
    };
    return [[name, property]];
  };

  for (const declaration of declarations) {
    const tag = textIn(declaration.tagName ?? definitions.get(declaration));
    if (tag === "") continue;
    if (!TAG_NAME.test(tag)) {
      diagnostics.push(
        warningFrom(
          at(declaration),
          `\`${tag}\` is left out. Name an element in lower case, with a \`-\`.`,
        ),
      );
      continue;
    }
    const reason = deprecationOf(declaration);
    const isExperimental = declaration.status === "experimental";
    const record: ElementRecord = {
      summary: wordsOf(declaration) || undefined,
      status: reason !== undefined ? ["deprecated"] : isExperimental ? ["experimental"] : undefined,
      deprecation: reason || undefined,
      properties: mapOf(inherited(declaration, "cssProperties").flatMap(propertyOf)),
      parts: texts(inherited(declaration, "cssParts")),
      states: texts(inherited(declaration, "cssStates")),
    };
    source.elements.push([tag, record, at(declaration)]);
  }
  return source;
}
