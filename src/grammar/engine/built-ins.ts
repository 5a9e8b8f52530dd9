import { NUMERIC_TYPES } from "../math/numeric-types.ts";
import { CONDITION_TYPES } from "../sheet/conditions.ts";
import { SELECTOR_TYPES } from "../sheet/selectors.ts";
import type { BuiltIn } from "./matching.ts";
import { WORD_TYPES } from "./word-types.ts";

const BUILT_INS = new Map(
  Object.entries({ ...WORD_TYPES, ...NUMERIC_TYPES, ...SELECTOR_TYPES, ...CONDITION_TYPES }).map(
    ([name, builtIn]) => [`<${name}>`, builtIn],
  ),
);

/** The code for a type or function that no grammar can describe. */
export const builtInFor = (label: string): BuiltIn | undefined => BUILT_INS.get(label);
