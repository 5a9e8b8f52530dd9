import { text } from "./hast.ts";
import {
  block,
  type Macro,
  type MacroArguments,
  type MacroContext,
  type MacroOutput,
} from "./macro.ts";

interface Signature {
  /** As authors call it. */
  name: string;
  /** Their names; a closing `?` marks an optional one. Calls with too few or too many get a warning. */
  parameters?: readonly string[];
}

/** A macro that gives text, or hast nodes, in place of its call. */
export interface InlineMacro extends Signature {
  expand(args: MacroArguments, context: MacroContext): MacroOutput | string;
}

/** A macro that works out the props of a component, which the `components` option names. */
export interface ComponentMacro<Props> extends Signature {
  component: string;
  /** Returns plain data, or nothing to show nothing. */
  props(args: MacroArguments, context: MacroContext): Props | undefined;
}

/** A site's own macro. It must depend on nothing but its arguments and its context: pages are cached. */
export function defineMacro<Props>(definition: InlineMacro | ComponentMacro<Props>): Macro {
  const { name, parameters = [] } = definition;
  return {
    names: [name],
    parameters,
    isBlock: "component" in definition,
    expand(args, context) {
      if ("component" in definition) {
        const props = definition.props(args, context);
        return props === undefined ? [] : block(definition.component, props);
      }
      const output = definition.expand(args, context);
      return typeof output === "string" ? text(output) : (output ?? []);
    },
  };
}
