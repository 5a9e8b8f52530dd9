/** Numbers cascade layers in the order in which they first appear. */
export class Layers {
  readonly #orders = new Map<string, number>();

  /** The place of the layer `name`, such as `base.reset`, inside the layer at `outer`. */
  enter(outer: number[], name: string): number[] {
    return name.split(".").reduce((path, step) => {
      const key = `${path.join()} ${step.trim() || ` ${this.#orders.size}`}`;
      if (!this.#orders.has(key)) this.#orders.set(key, this.#orders.size);
      return [...path, this.#orders.get(key) ?? 0];
    }, outer);
  }
}

/** Positive if the first layer wins over the second. What is in no deeper layer wins over what is. */
export function compareLayers(a: number[], b: number[]): number {
  const level = [...a, Infinity].findIndex((order, index) => order !== (b[index] ?? Infinity));
  return level < 0 ? 0 : Math.sign((a[level] ?? Infinity) - (b[level] ?? Infinity));
}
