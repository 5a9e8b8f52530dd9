import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { SUPPORT_FILE } from "../database/layer.ts";
import { nameFromKey, roleOf } from "../database/record-file.ts";
import { STAGES_FOLDER } from "../database/stages.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { attempt, isInside } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";

/** The rules that say that something is not there, or judge it by a record. */
const ECHOING =
  /^(missing-(record|link|fragment)|unknown-type|empty-sample|values-list|initial-value|(css|token|record)-(?!file|syntax).*)$/;
const SUPPORT_RULES = ["compat-key", "unknown-spec"];

/** A name or a slug without what only some ways of writing it have. */
const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^<'?|'?>$|^\/(en-us\/docs\/)?|\/?(#.*)?$/g, "")
    .replace(/\(\)$|\{\}$|^(@[^/]+)\/.*|(?<=[\w-]): .*/s, "$1");

/** What a file would define, as far as can be told without parsing it. */
function namesIn(file: string, { dataDir }: Settings): string[] {
  const text = attempt(() => readFileSync(file, "utf8")) ?? "";
  if (dataDir === undefined || !isInside(dataDir, file))
    return /(?<=^slug: *["']?)[^"'\s].*?(?=["']?\s*$)/m.exec(text)?.slice() ?? [];
  const path = relative(dataDir, file).replaceAll(sep, "/");
  if (path.startsWith(`${STAGES_FOLDER}/`)) return [path.replace(/^.*\/|\.\w+$/g, "")];
  const role = roleOf(path);
  if (!role) return [];
  const keys = text.match(
    role.name ? /(?<=^ +)--[\w-]+(?=:)/gm : /(?<=^["']?)[^\s"'#].*?(?=["']?:(\s|$))/gm,
  );
  return [role.name ?? [], (keys ?? []).map((key) => nameFromKey(role.kind, key))].flat();
}

/** Without the warnings that only follow from an error in the file that defines what they miss. */
export function withoutEchoes(
  diagnostics: readonly Diagnostic[],
  settings: Settings,
): Diagnostic[] {
  const broken = new Set(
    diagnostics.flatMap(({ file, severity }) => (severity === "error" ? file : [])),
  );
  const names = new Set([...broken].flatMap((file) => namesIn(file, settings)).map(bare));
  const lacksSupport = [...broken].some((file) =>
    SUPPORT_FILE.test(relative(settings.dataDir ?? "", file)),
  );
  const isEcho = ({ severity, rule, message }: Diagnostic): boolean =>
    severity === "warning" &&
    (SUPPORT_RULES.includes(rule)
      ? lacksSupport
      : ECHOING.test(rule) &&
        message.matchAll(/`([^`]+)`/g).some(([, name = ""]) => names.has(bare(name))));
  return diagnostics.filter((each) => broken.size === 0 || !isEcho(each));
}
