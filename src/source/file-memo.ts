import { statSync } from "node:fs";
import type { Diagnostic } from "./diagnostic.ts";

export type MemoEntry<Value> = [file: string, stamp: string, value: Value];

/** A disk's hiccup passes without a change to the file. */
const wasUnreadable = (value: unknown): boolean =>
  (value as { diagnostics?: Diagnostic[] } | null | undefined)?.diagnostics?.some(
    ({ rule }) => rule === "unreadable",
  ) ?? false;

/** Remembers what was read from each file until the file changes. */
export class FileMemo<Value> {
  readonly #entries = new Map<string, MemoEntry<Value>>();
  readonly #offered = new Map<string, MemoEntry<Value>>();

  get(file: string, read: () => Value): Value {
    const stamp = stampOf(file);
    const known = this.#entries.get(file) ?? this.#offered.get(file);
    const entry: MemoEntry<Value> = known?.[1] === stamp ? known : [file, stamp, read()];
    if (!wasUnreadable(entry[2])) this.#entries.set(file, entry);
    return entry[2];
  }

  /** Takes in what an earlier run read. */
  offer(entries: readonly MemoEntry<Value>[]): void {
    for (const entry of entries) this.#offered.set(entry[0], entry);
  }

  /** Those of the files that this run has asked for. */
  entries(): MemoEntry<Value>[] {
    return [...this.#entries.values()];
  }
}

/** Differs whenever a file has been written or replaced; empty if there is no such file. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}` : "";
}
