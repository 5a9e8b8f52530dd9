/** MDN's rule from a heading's text to its id. Empty for text that is all punctuation. */
export function idFromText(text: string, spaces = /\s+/g): string {
  return text
    .replace(/[*<>"$#%&+,/:;=?@[\]^`{|}~'()\\]/g, "")
    .trim()
    .toLowerCase()
    .replace(spaces, "_");
}

/** Hands out a page's ids, each once. */
export class PageIds {
  readonly #taken = new Set<string>();
  /** Where counting may resume for each stem, so that many equal headings stay cheap. */
  readonly #resumeAt = new Map<string, number>();

  /** `wanted` if it is free; else with `_2`, `_3`…, or with its closing number raised. */
  claim(wanted: string): string {
    const first = wanted || "sect";
    const [, stem = first, number = "1"] = /^(.+)_(\d{1,6})$/.exec(first) ?? [];
    let id = first;
    let count = this.#resumeAt.get(first) ?? Number(number);
    while (this.#taken.has(id)) id = `${stem}_${++count}`;
    this.#resumeAt.set(first, count);
    this.#taken.add(id);
    return id;
  }

  has(id: string): boolean {
    return this.#taken.has(id);
  }

  all(): string[] {
    return [...this.#taken];
  }
}
