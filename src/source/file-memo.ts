import { statSync } from "node:fs";

/** Remembers what was read from each file until the file changes, for the preview's reloads. */
export class FileMemo<Value> {
  readonly #entries = new Map<string, { stamp: string; value: Value }>();

  get(file: string, read: () => Value): Value {
    const stamp = stampOf(file);
    const entry = this.#entries.get(file);
    if (entry?.stamp === stamp) return entry.value;
    const value = read();
    this.#entries.set(file, { stamp, value });
    return value;
  }
}

/** Differs whenever a file has been written or replaced; empty if there is no such file. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}` : "";
}
