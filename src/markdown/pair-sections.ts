import { flattened, TERM_LEVEL, type Section } from "./sections.ts";

/** For each section of a translation, the original's that it stands for. */
class Pairs extends Map<Section, Section> {
  readonly taken = new Set<Section>();
  /** Whether the outlines differ, so that position alone proves little. */
  hasChanged = false;

  add(own: Section, original: Section): void {
    this.set(own, original);
    this.taken.add(original);
  }

  /** Pairs the sections that are alone on each side in having a name, or a role. */
  addAlike(own: readonly Section[], originals: readonly Section[]): void {
    for (const trait of ["name", "role"] as const) {
      const keyOf = (section: Section): string => `${isTerm(section)} ${section[trait]}`;
      const theirs = Map.groupBy(originals, keyOf);
      for (const [key, [section, ...others]] of Map.groupBy(own, keyOf)) {
        const [original, ...rivals] = theirs.get(key) ?? [];
        if (!section?.[trait] || !original || others.length + rivals.length > 0) continue;
        if (!this.has(section) && !this.taken.has(original)) this.add(section, original);
      }
    }
  }

  /** Between two pairs, pairs the rest by position, if each side has as many. */
  addBetween(own: readonly Section[], originals: readonly Section[]): void {
    const places = new Map(originals.map((section, index) => [section, index]));
    let [run, start]: [Section[], number] = [[], 0];
    const endRun = (end: number): void => {
      const theirs =
        run.length > 0 ? originals.slice(start, end).filter((each) => !this.taken.has(each)) : [];
      run.forEach((section, index) => {
        const original = theirs.length === run.length ? theirs[index] : undefined;
        const isDoubtful = this.hasChanged && section.hasSample !== original?.hasSample;
        if (original && !isDoubtful && !differ(section, original)) this.add(section, original);
      });
      [run, start] = [[], end + 1];
    };
    for (const section of own) {
      const original = this.get(section);
      const place = original && places.get(original);
      if (!original) run.push(section);
      else if (place !== undefined) endRun(place);
    }
    endRun(originals.length);
  }
}

const isTerm = ({ level }: Section): boolean => level >= TERM_LEVEL;

/** Whether two sections are surely about different things. */
const differ = (a: Section, b: Section): boolean =>
  (a.isCode && b.isCode && a.name !== b.name) ||
  (a.role !== undefined && b.role !== undefined && a.role !== b.role);

const shapeOf = (sections: readonly Section[]): string => sections.map(({ level }) => level).join();

/** Pairs a translation's headings and terms with its original's, as far as the two outlines agree. */
export function pairSections(
  own: readonly Section[],
  originals: readonly Section[],
): Map<Section, Section> {
  const pairs = new Pairs();
  const [allOwn, allOriginals] = [flattened(own), flattened(originals)];
  const pairLevel = (mine: readonly Section[], theirs: readonly Section[]): void => {
    for (const terms of [true, false]) {
      const isOfKind = (section: Section): boolean => isTerm(section) === terms;
      pairs.addAlike(mine.filter(isOfKind), theirs.filter(isOfKind));
      pairs.addBetween(mine.filter(isOfKind), theirs.filter(isOfKind));
    }
  };
  pairs.hasChanged = shapeOf(allOwn) !== shapeOf(allOriginals);
  // Then a section may also stand at another level.
  if (pairs.hasChanged) pairs.addAlike(allOwn, allOriginals);
  pairLevel(own, originals);
  for (const section of allOwn) pairLevel(section.children, pairs.get(section)?.children ?? []);
  return pairs;
}
