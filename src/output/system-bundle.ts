import { dirname } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { Script } from "node:vm";
import type { SystemFile } from "../catalog/system-files.ts";
import { FILE_START, InputError } from "../source/diagnostic.ts";
import { stampOf } from "../source/file-memo.ts";
import { attempt } from "../source/files.ts";
import { LIMITS } from "../source/limits.ts";
import { readText } from "../source/text.ts";

// A sandboxed frame has no origin, so most hosts would refuse it a module or a font. Each file therefore
// becomes one classic script, or one style sheet that holds its imports, fonts and pictures.

const ENTRY = "\0propdef-sample-entry";

interface Bundle {
  text: string;
  /** Each file that went into it, with its stamp. */
  inputs: [file: string, stamp: string][];
}

const bundles = new Map<string, Bundle>();

async function bundle(kind: SystemFile["kind"], source: string): Promise<Bundle> {
  const inputs = new Set([source]);
  const stamped = (text: string): Bundle => ({
    text,
    inputs: Array.from(inputs, (file) => [file, stampOf(file)]),
  });
  const written = readText(source, LIMITS.attachmentBytes);
  // Bundling would hide a classic script's globals. This only parses it.
  if (kind === "js" && !/\bimport\s*\(/.test(written) && attempt(() => new Script(written)))
    return stamped(written);

  const { build } = await import("vite");
  const result = await build({
    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: "silent",
    root: dirname(source),
    css: { postcss: {} },
    define: { "process.env.NODE_ENV": '"production"', "import.meta.url": "location.href" },
    plugins: [
      {
        name: "propdef:sample-entry",
        resolveId: (id) => (id.endsWith(ENTRY) ? ENTRY : undefined),
        load: (id) => (id === ENTRY ? `import ${JSON.stringify(source)}` : undefined),
        transform: (_, id) => void inputs.add(id.replace(/^\0.*|\?.*$/, "") || source),
      },
    ],
    build: {
      write: false,
      cssMinify: false,
      lib: { entry: source, name: "propdefSample", formats: ["iife"], cssFileName: "sample" },
      rolldownOptions: { input: ENTRY, treeshake: false },
    },
  });
  const files = [result].flat().flatMap((each) => ("output" in each ? each.output : []));
  const css = files
    .flatMap((file) =>
      file.type === "asset" && file.fileName.endsWith(".css") ? String(file.source) : [],
    )
    .join("\n");
  if (kind === "css") return stamped(css);
  const styles =
    css &&
    `document.head.append(Object.assign(document.createElement("style"),{textContent:${JSON.stringify(css)}}));`;
  return stamped(styles + files.map((file) => (file.type === "chunk" ? file.code : "")).join("\n"));
}

/** What frames load for one of the site's own style sheets or scripts. Throws an `InputError`. */
export async function bundledSystemFile(kind: SystemFile["kind"], source: string): Promise<string> {
  const known = bundles.get(source);
  // Vite does not tell which files a style sheet imports.
  if (kind === "js" && known?.inputs.every(([file, stamp]) => stampOf(file) === stamp))
    return known.text;
  try {
    const made = await bundle(kind, source);
    bundles.set(source, made);
    return made.text;
  } catch (cause) {
    if (cause instanceof InputError)
      throw new InputError(cause.rule, cause.message, cause.at, source);
    const reason = stripVTControlCharacters((cause as Error).message)
      .replace(/^Build failed.*\n/, "")
      .trim()
      .split("\n")[0];
    const message = `This cannot be bundled for samples: ${reason} Mend the file, or take it out of \`samples\` in the config.`;
    throw new InputError("samples", message, FILE_START, source);
  }
}
