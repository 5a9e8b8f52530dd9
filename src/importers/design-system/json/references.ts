import { escapeName } from "../../../database/css-text.ts";
import { LIMITS } from "../../../source/limits.ts";
import { isMapping } from "../../../source/loosen.ts";
import { toCss, Unreadable } from "./css-values.ts";
import { stepsOf, valueAt } from "./json-file.ts";
import { isToken, tokenValue, type Group } from "./token-tree.ts";

/** Returns a function that turns a value's references into `var()`, or into the part that they point at. */
export function dereferencer(
  root: Group,
  isName: (path: string[]) => boolean,
  nameOf: (path: string[]) => string,
): (value: unknown) => unknown {
  let steps = 0;
  const follow = (path: string[], written: string, depth: number): unknown => {
    const end = path.findLastIndex((_, index) => isName(path.slice(0, index + 1)));
    const inner = path.slice(end + 1);
    const isWhole = (rest: string[]): boolean =>
      /^\$?value$/.test(rest[0] ?? "value") && rest.length < 2;
    if (end < 0 && written.startsWith("{"))
      return `var(${escapeName(nameOf(path.slice(0, isWhole(path.slice(-1)) ? -1 : undefined)))})`;
    if (end >= 0 && isWhole(inner)) return `var(${escapeName(nameOf(path.slice(0, end + 1)))})`;
    const owner = valueAt(root, path.slice(0, end + 1));
    const part =
      valueAt(root, path) ??
      (isToken(owner) ? valueAt(tokenValue(owner as Group), inner) : undefined);
    if (part === undefined) throw new Unreadable(`\`${written}\` points at nothing in this file`);
    return visit(part, depth + 1);
  };
  const visit = (value: unknown, depth: number): unknown => {
    if (depth > LIMITS.yamlDepth || ++steps > LIMITS.tokenValueLength)
      throw new Unreadable("its references go round in a cycle");
    if (Array.isArray(value)) return value.map((item) => visit(item, depth + 1));
    if (typeof value === "string") {
      const target = (whole: string): unknown =>
        follow(whole.slice(1, -1).trim().split("."), whole, depth);
      if (/^\{[^{}:;]+\}$/.test(value)) return target(value);
      if (/url\(/i.test(value)) return value;
      // Tokens Studio gives a whole color an opacity this way.
      return value
        .replace(/rgba\(\s*(\{[^{}]+\})\s*,([^,()]+)\)/g, (whole, color: string, alpha: string) =>
          /rgb\}$/i.test(color) ? whole : `rgb(from ${color} r g b / ${alpha.trim()})`,
        )
        .replace(/\{[^{}:;]+\}/g, (whole) => toCss(target(whole)));
    }
    if (!isMapping(value)) return value;
    if (typeof value.$ref === "string") return follow(stepsOf(value.$ref), value.$ref, depth);
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, visit(part, depth + 1)]),
    );
  };
  return (value) => {
    steps = 0;
    return visit(value, 0);
  };
}
