import type { ElementRecord } from "../database/schema.ts";

/** A part, state or custom property of an element. */
export interface Member {
  tag: string;
  field: "parts" | "states" | "properties";
  name: string;
}

/** Reads `my-card::part(base)`, `my-card:state(open)` and `my-card/--gap`. */
export function memberNamed(written: string): Member | undefined {
  const [, tag, part, state, property] =
    /^([a-z][\w.]*-[\w.-]*)(?:::part\(([\w-]+)\)|:state\(([\w-]+)\)|\/(--[\w-]+))$/.exec(written) ??
    [];
  const field = part ? "parts" : state ? "states" : "properties";
  return tag === undefined ? undefined : { tag, field, name: part ?? state ?? property ?? "" };
}

/** The field of an element's record with the member added; nothing if it is there already. */
export function withMember(
  { field, name }: Member,
  record: ElementRecord = {},
): ElementRecord | undefined {
  const members = record[field] ?? {};
  return Object.hasOwn(members, name)
    ? undefined
    : { [field]: { ...members, [name]: field === "properties" ? {} : "" } };
}
