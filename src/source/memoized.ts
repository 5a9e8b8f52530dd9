interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** A function that works out each result once, and keeps it in `store`. */
export function memoized<Key, Value>(
  make: (key: Key) => Value,
  store: Store<NoInfer<Key>, NoInfer<Value>> = new Map(),
): (key: Key) => Value {
  return (key) => {
    let value = store.get(key);
    if (value === undefined && !store.has(key)) store.set(key, (value = make(key)));
    return value as Value;
  };
}

/** A store for results that are asked for again soon or not at all. It starts anew when it is full. */
export class Recent<Key, Value> extends Map<Key, Value> {
  readonly #room: number;

  constructor(room: number) {
    super();
    this.#room = room;
  }

  override set(key: Key, value: Value): this {
    if (this.size >= this.#room) this.clear();
    return super.set(key, value);
  }
}
