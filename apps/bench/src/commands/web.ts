import { type Command, Option } from "commander";
import { wholeNumber } from "../flags/options.js";

/** A browser keeps the user's work by address, so the port is the same every time unless he picks another. */
const DEFAULT_PORT = 4874;

const HELP = `
Only this computer can reach the app, and the app sends nothing anywhere. Ctrl-C ends it.

Examples:
  atsg web
  atsg web --port 8080`;

/** Adds `atsg web`. */
export function addWeb(program: Command): void {
  program
    .command("web")
    .description("serve the browser app: draw a site, get a patrol plan, and play the attacker")
    .addOption(
      new Option("--port <N>", "the port to listen on, or 0 for any free one")
        .argParser(wholeNumber(0, 65_535))
        .default(DEFAULT_PORT),
    )
    .addHelpText("after", HELP)
    .action(web);
}

async function web({ port }: { port: number }): Promise<void> {
  const { serveApp } = await import("../web/server.js");
  const { url, close } = await serveApp(port);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, close);
  process.stdout.write(`Open ${url} in your browser. Press Ctrl-C to stop.\n`);
}
