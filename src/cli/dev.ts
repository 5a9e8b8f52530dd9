import { startPreview } from "../preview/server.ts";
import { watchConfig } from "../preview/watch-config.ts";
import { Refusal, UsageError, type Command } from "./command.ts";
import { PARSER_FLAG, projectFrom, SITE_FLAGS } from "./project.ts";
import { printDiagnostics } from "./report.ts";

export const command: Command = {
  usage: "[SITE]",
  summary: "Preview the site, and update the open page on every save",
  example: "propdef dev --port 4000",
  maxPositionals: 1,
  flags: {
    ...SITE_FLAGS,
    ...PARSER_FLAG,
    port: { value: "N", help: "The port on 127.0.0.1 (default: 4321, or the next free one)" },
    base: { value: "/x/", help: "The path that the site is served under" },
  },
  async run(input) {
    const port = input.option("port") ?? "4321";
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new UsageError("`--port` takes a number up to 65535.");
    const project = await projectFrom(input, input.positionals[0]);
    let preview = await startPreview(project, Number(port), printDiagnostics);
    console.log(`Preview at ${preview.url}`);
    const restart = async (): Promise<boolean> => {
      try {
        const changed = await projectFrom(input, input.positionals[0]);
        await preview.stop();
        preview = await startPreview(changed, preview.port, printDiagnostics);
        console.log(`The config has changed. Preview at ${preview.url}`);
        return true;
      } catch (cause) {
        if (cause instanceof Refusal) printDiagnostics(cause.diagnostics);
        else console.error(cause instanceof Error ? cause.message : cause);
        console.error("The changed config is not in use. Mend it, and save it again.");
        return false;
      }
    };
    if (!input.has("content")) watchConfig(project.settings.root, restart);
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
    return 0;
  },
};
