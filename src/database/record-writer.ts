import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
  type Document,
} from "yaml";
import type { FileChanges } from "../commit/sources.ts";
import { compareText } from "../source/files.ts";
import { looseKey } from "../source/loosen.ts";
import { setEntry } from "../source/yaml-edit.ts";
import { recordKey, type Layer } from "./layer.ts";
import { nameFromKey, readRecordText } from "./record-file.ts";
import type { AnyRecord } from "./schema.ts";
import { recordPathOf, type Subject } from "./subject.ts";

/** Edits the records of one `data/` folder in memory, keeping comments and whatever is not set. */
export class RecordWriter {
  readonly #folder: string;
  readonly #layer: Layer;
  readonly #documents = new Map<string, Document>();
  /** The file that each usual path stands for, where it is spelled another way (`types.yml`). */
  readonly #files = new Map<string, string>();

  constructor(folder: string, layer: Layer) {
    this.#folder = folder;
    this.#layer = layer;
    for (const { subject, file } of layer.values()) this.#files.set(recordPathOf(subject), file);
  }

  /** Sets fields of the record that `record` identifies; `undefined` removes one. */
  set(subject: Subject, record: AnyRecord, fields: Record<string, unknown>): void {
    const usual = recordPathOf(subject);
    const file = this.#files.get(usual) ?? join(this.#folder, usual.replace("data/", ""));
    const document = this.#open(file);
    const node = this.#nodeOf(document.contents as YAMLMap, subject, record);
    for (const [field, value] of Object.entries(fields))
      setEntry(document, node, spelledKey(node, field), value);
    // An at-rule's own fields read best above its descriptors.
    const isLast = (pair: { key: unknown }): number => Number(String(pair.key) === "descriptors");
    if (subject.kind === "at-rule") node.items.sort((a, b) => isLast(a) - isLast(b));
  }

  /** Sets one entry of a file that holds no records. */
  setInFile(file: string, key: string, value: unknown): void {
    const document = this.#open(file);
    setEntry(document, document.contents as YAMLMap, key, value);
  }

  changes(): FileChanges {
    const style = { lineWidth: 0, flowCollectionPadding: false };
    return new Map(Array.from(this.#documents, ([file, doc]) => [file, doc.toString(style)]));
  }

  #open(file: string): Document {
    let document = this.#documents.get(file);
    if (!document) {
      document = parseDocument(existsSync(file) ? readRecordText(file) : "", {
        schema: "failsafe",
      });
      if (!isMap(document.contents)) document.contents = new YAMLMap();
      this.#documents.set(file, document);
    }
    return document;
  }

  #nodeOf(root: YAMLMap, subject: Subject, record: AnyRecord): YAMLMap {
    const { kind, name } = subject;
    if (kind === "property" || kind === "at-rule" || kind === "element") return root;
    if (kind === "descriptor")
      return childMap(childMap(root, spelledKey(root, "descriptors")), name);
    const key = keysOf(root).find((each) => nameFromKey(kind, each) === name) ?? name;
    const held = root.get(key, true);
    const known = this.#layer.get(recordKey(subject, record));
    if (known && isSeq<YAMLMap>(held)) return held.items[Number(known.path[1])] ?? new YAMLMap();
    if (known || !held) return childMap(root, key);

    const scopes = isSeq(held) ? held : Object.assign(new YAMLSeq(), { items: [held] });
    const scope = new YAMLMap();
    scopes.add(scope);
    root.set(key, scopes);
    return scope;
  }
}

const keysOf = (map: YAMLMap): string[] => map.items.map(({ key }) => String(key));

function spelledKey(map: YAMLMap, field: string): string {
  return keysOf(map).find((key) => looseKey(key) === looseKey(field)) ?? field;
}

/** The mapping under `key`; a new one goes where the key sorts. */
function childMap(parent: YAMLMap, key: string): YAMLMap {
  const held = parent.get(key, true);
  if (isMap(held)) return held;
  const child = new YAMLMap();
  if (isScalar(held)) parent.set(key, child);
  else {
    parent.set(new Scalar(key), child);
    const added = parent.items.pop();
    const before = keysOf(parent).findLastIndex((other) => compareText(other, key) < 0);
    if (added) parent.items.splice(before + 1, 0, added);
  }
  return child;
}
