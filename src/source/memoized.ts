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
