// A list that is spread into a call overflows the stack at about 100,000 items. These take any length.

export function append<Item>(list: Item[], ...more: Iterable<NoInfer<Item>>[]): void {
  for (const items of more) for (const item of items) list.push(item);
}

export const largest = (numbers: readonly number[]): number =>
  numbers.reduce((most, each) => Math.max(most, each), 0);

/** What may be one item, several or none, as a list. */
export const listOf = <Item>(given: Item | Item[] | null | undefined): Item[] =>
  Array.isArray(given) ? given : given === undefined || given === null ? [] : [given];
