import { parseArgs } from "node:util";
import { InputError } from "../source/diagnostic.ts";
import { largest } from "../source/lists.ts";
import { didYouMean } from "../source/nearest.ts";
import { packageVersion } from "../source/package.ts";
import { Refusal, UsageError, type Command } from "./command.ts";
import { printDiagnostics } from "./report.ts";

/** Each command loads only when it is run or explained. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  init: () => import("./init.ts"),
  dev: () => import("./dev.ts"),
  check: () => import("./check.ts"),
  build: () => import("./build.ts"),
  verify: () => import("./verify.ts"),
  new: () => import("./new.ts"),
  move: () => import("./move.ts"),
  delete: () => import("./delete.ts"),
  diff: () => import("./diff.ts"),
  translations: () => import("./translations.ts"),
  "data sync": () => import("./data-sync.ts"),
  "data import": () => import("./data-import.ts"),
  "data export": () => import("./data-export.ts"),
};

function table(rows: [string, string][]): string {
  const width = largest(rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

async function overview(prefix: string): Promise<string> {
  const listed = Object.entries(COMMANDS).filter(([name]) => name.startsWith(prefix));
  const commands = await Promise.all(
    listed.map(async ([name, load]) => ({ name, ...(await load()).command })),
  );
  const rows = table(commands.map(({ name, summary }) => [name, summary]));
  const footer =
    "`propdef <command> --help` explains a command; `propdef --version` prints the version.";
  return `Usage: propdef <command> [options]\n\n${rows}\n\nExample:\n  ${commands[0]?.example}\n\n${footer}`;
}

function helpFor(name: string, { usage, summary, example, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = "", help }]): [string, string] => [
    `--${flag} ${value}`,
    help,
  ]);
  const options = rows.length > 0 ? `\n\nOptions:\n${table(rows)}` : "";
  return `Usage: propdef ${name} ${usage}\n\n${summary}.${options}\n\nExample:\n  ${example}`;
}

function run(name: string, command: Command, args: string[]): Promise<number> | number {
  const options = Object.entries(command.flags).map(
    ([flag, { value }]) => [flag, { type: value ? "string" : "boolean" }] as const,
  );
  const { tokens } = parseArgs({
    args,
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  const [positionals, values] = [new Map<number, string>(), new Map<string, string[]>()];
  for (const token of tokens) {
    if (token.kind === "positional") positionals.set(token.index, token.value);
    if (token.kind !== "option") continue;
    if (token.rawName === "--help" || args[token.index] === "-h") {
      console.log(helpFor(name, command));
      return 0;
    }
    const flag = Object.hasOwn(command.flags, token.name) ? command.flags[token.name] : undefined;
    const hint = flag
      ? ""
      : didYouMean(
          token.rawName,
          Object.keys(command.flags).map((each) => `--${each}`),
        );
    if (!flag && command.takesDashedNames && !hint)
      positionals.set(token.index, args[token.index] ?? "");
    else if (!flag) throw new UsageError(`Unknown option \`${args[token.index]}\`.${hint}`);
    else if (flag.value && (!token.value || (token.value.startsWith("--") && !token.inlineValue)))
      throw new UsageError(
        `\`${token.rawName}\` needs a value: \`${token.rawName} ${flag.value}\`.`,
      );
    else if (!flag.value && token.value !== undefined)
      throw new UsageError(`\`${token.rawName}\` takes no value.`);
    else values.set(token.name, [values.get(token.name) ?? [], token.value ?? []].flat());
  }
  const given = [...positionals.values()];
  if (given.length > command.maxPositionals)
    throw new UsageError(`Unexpected argument \`${given[command.maxPositionals]}\`.`);
  return command.run({
    positionals: given,
    option: (flag) => values.get(flag)?.at(-1),
    options: (flag) => values.get(flag) ?? [],
    has: (flag) => values.has(flag),
  });
}

/** Resolves to the exit code: 0 when done, 1 for errors, 2 for wrong usage. */
export async function main(args: string[]): Promise<number> {
  const [first = "", second] = args;
  const isHelp = (arg: string | undefined): boolean =>
    arg === "--help" || arg === "-h" || arg === "help";
  if (first === "--version" || first === "-v") {
    console.log(packageVersion());
    return 0;
  }
  if (isHelp(first) || (first === "data" && isHelp(second))) {
    console.log(await overview(first === "data" ? first : ""));
    return 0;
  }
  const name = first === "data" ? `data ${second ?? ""}`.trim() : first;
  const load = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!load) {
    if (name)
      console.error(`Unknown command \`${name}\`.${didYouMean(name, Object.keys(COMMANDS))}\n`);
    console.error(await overview(""));
    return 2;
  }
  try {
    return await run(name, (await load()).command, args.slice(name.split(" ").length));
  } catch (cause) {
    if (cause instanceof UsageError) {
      console.error(`${cause.message}\nSee \`propdef ${name} --help\`.`);
      return 2;
    }
    if (cause instanceof Refusal) printDiagnostics(cause.diagnostics);
    else if (cause instanceof InputError) console.error(cause.message);
    else if (cause instanceof Error && "syscall" in cause)
      console.error(`${cause.message}. Check the path and its permissions.`);
    else throw cause;
    return 1;
  }
}
