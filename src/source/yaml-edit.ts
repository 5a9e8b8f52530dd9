import { isDeepStrictEqual } from "node:util";
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  YAMLMap,
  YAMLSeq,
  type Document,
  type Node,
} from "yaml";
import { isMapping } from "./loosen.ts";

/** Read back, such a list would be taken for one piece of CSS. */
const fitsOneLine = (items: unknown[]): boolean =>
  items.every((item) => typeof item === "string" && !/[[\]{}]/.test(item)) &&
  items.join().length < 70;

/** A node for `value` that keeps as much of `old` as still holds, with its comments. */
function updated(document: Document, old: unknown, value: unknown): Node {
  // The failsafe schema, which prints `0` and `1.0` as typed, has strings only.
  const plain = typeof value === "boolean" ? String(value) : value;
  if (isNode(old) && isDeepStrictEqual(old.toJSON(), plain)) return old;
  if (isMapping(plain)) {
    const map = isMap(old) ? old : new YAMLMap();
    map.items = map.items.filter(({ key }) => Object.hasOwn(plain, String(key)));
    for (const [key, member] of Object.entries(plain)) setEntry(document, map, key, member);
    return map;
  }
  const { comment, commentBefore } = isNode(old) ? old : ({} as Partial<Node>);
  if (Array.isArray(plain)) {
    const items = isSeq(old) ? old.items : [];
    const unchanged = new Map(items.map((item) => [JSON.stringify(item), item]));
    const list = Object.assign(new YAMLSeq(), { comment, commentBefore });
    list.items = plain.map(
      (item) => unchanged.get(JSON.stringify(item)) ?? updated(document, undefined, item),
    );
    list.flow = (!isSeq(old) || old.flow) && fitsOneLine(plain);
    return list;
  }
  const fresh = document.createNode(plain);
  if (isScalar(fresh) && String(plain).startsWith('"')) fresh.type = "QUOTE_SINGLE";
  return Object.assign(fresh, { comment, commentBefore });
}

/** Sets an entry of a mapping; `undefined` removes it. */
export function setEntry(document: Document, map: YAMLMap, key: string, value: unknown): void {
  if (value === undefined) map.delete(key);
  else map.set(key, updated(document, map.get(key, true), value));
}

export const hasComments = (yaml: string): boolean =>
  Iterator.from(new Lexer().lex(yaml)).some((token) => token.startsWith("#"));
