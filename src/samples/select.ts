import { idFromText } from "../catalog/ids.ts";
import { isSampleCode, NAMED_SAMPLE, type Fence } from "./sample.ts";

/** A heading with what follows it, or an element with what is in it. */
export interface Region {
  id: string;
  /** 1 to 6 for a heading. */
  rank?: number;
  start: number;
  end: number;
  /** Where `id` is one that the page's original gives it: its own text. */
  aliasOf?: string;
}

export const sampleNamesOf = (fence: Fence): string[] =>
  fence.flags.flatMap((flag) =>
    flag.startsWith(NAMED_SAMPLE) ? idFromText(flag.slice(NAMED_SAMPLE.length)) : [],
  );

export const isDemoFence = (fence: Pick<Fence, "flags">): boolean =>
  fence.flags.some((flag) => flag.startsWith("interactive-example"));

const wordsOf = (id: string): string => id.replace(/[^\p{L}\p{N}]/gu, "") || id;

/** Picks the fences that feed each of a page's samples, in the order of the calls. */
export class SampleSelector {
  readonly #fences: Fence[];
  readonly #named = new Map<string, Fence[]>();
  readonly #byId: Map<string, Region>;
  readonly #byWords: Map<string, Region>;
  readonly #sections: Region[];
  readonly #uses = new Map<string, number>();

  /** `deepestRank` is that of the least heading whose section a sample without a match may take. */
  constructor(fences: Fence[], regions: Region[], deepestRank: number, isTranslation = false) {
    this.#fences = fences.filter((fence) => isSampleCode(fence) && !isDemoFence(fence));
    for (const fence of this.#fences) {
      for (const name of new Set(sampleNamesOf(fence))) {
        if (!this.#named.get(name)?.push(fence)) this.#named.set(name, [fence]);
      }
    }
    this.#byId = new Map(regions.map((region) => [region.id, region]));
    // A translator words a heading and the call that names it apart, and not always with the same signs.
    this.#byWords = new Map(
      isTranslation ? regions.toReversed().map((region) => [wordsOf(region.id), region]) : [],
    );
    this.#sections = regions.filter(({ rank = Infinity }) => rank <= deepestRank);
  }

  /** `order` is the place of the call. */
  select(id: string, order: number): Fence[] {
    const named = this.#named.get(id);
    if (named) return named;
    const use = (this.#uses.get(id) ?? 0) + 1;
    this.#uses.set(id, use);
    const wanted = use > 1 ? `${id}_${use}` : id;
    const target = this.#byId.get(wanted) ?? this.#byWords.get(wordsOf(wanted));
    const found = this.#near(target, order);
    // A translation may have laid out its sections otherwise than the original.
    return found.length === 0 && target?.aliasOf !== undefined
      ? this.#near(undefined, order)
      : found;
  }

  #near(target: Region | undefined, order: number): Fence[] {
    const place = target?.start ?? order;
    const around = this.#sections
      .filter(({ start, end }) => start <= place && place < end)
      .reverse();
    const beforeHeadings = { start: 0, end: this.#sections[0]?.start ?? Infinity };
    for (const { start, end } of [
      target ?? [],
      around.length > 0 ? around : beforeHeadings,
    ].flat()) {
      const inside = this.#fences.filter((fence) => start <= fence.order && fence.order < end);
      if (inside.length > 0) return inside;
    }
    return [];
  }
}
