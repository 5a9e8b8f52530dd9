/**
 * Whether a key belongs to an input method. Safari ends the composition before it reports the key that
 * did so, and marks that key with the code 229 alone.
 */
export const isComposing = (event: { isComposing: boolean; keyCode: number }): boolean =>
  event.isComposing || event.keyCode === 229;
