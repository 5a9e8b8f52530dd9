export type Index = Map<string, string[]>;

/** For each name that something refers to, what refers to it. */
export function inverted(references: Iterable<[from: string, to: string[]]>): Index {
  const index: Index = new Map();
  for (const [from, names] of references)
    for (const name of new Set(names)) {
      if (!index.has(name)) index.set(name, []);
      index.get(name)?.push(from);
    }
  return index;
}
