import { extname } from "node:path";
import { InputError, TooLargeError } from "@atsg/core";
import {
  formatNamed,
  formatOfPath,
  formatsOf,
  type OpenOptions,
  type Problem,
  writeGame,
} from "@atsg/toolkit";
import { type Command, Option } from "commander";
import { openFile } from "../files/game-file.js";
import { checkOutput, writeOutput } from "../files/output-file.js";
import { MAX_FILE_BYTES, STANDARD_STREAM } from "../files/read-text.js";
import { addGameFlags } from "../flags/options.js";
import { warn } from "../terminal/warn.js";

interface Flags extends OpenOptions {
  readonly to?: string;
}

const formatNames = formatsOf().map(({ name }) => name);

const HELP = `
Formats, by their name for --to and their extension:
${formatsOf()
  .map(({ name, summary, extensions }) => `  ${name.padEnd(11)}${`.${extensions[0]}`.padEnd(14)}${summary}`)
  .join("\n")}

Any game can become .efg, and a game of one move each also .nfg, .csv or .tsv.
The leader is written as player 1.

Examples:
  atsg convert payoffs.csv payoffs.nfg
  atsg convert floor.ggame floor.efg --rounds 4
  atsg convert museum.yaml museum.json
  atsg convert targets.csv matrix.nfg --guards 3
  atsg convert game.nfg - --to csv`;

/** Adds `atsg convert`. */
export function addConvert(program: Command): void {
  addGameFlags(program.command("convert"))
    .description("write a game in another format")
    .argument("<IN>", "a game file, or - for standard input")
    .argument("<OUT>", "the file to write, or - for standard output")
    .addOption(
      new Option("--to <FORMAT>", "the format to write (default: OUT's extension)").choices(formatNames),
    )
    .addHelpText("after", HELP)
    .action(convert);
}

async function convert(input: string, output: string, flags: Flags): Promise<void> {
  const named = flags.to ?? formatOfPath(output)?.name;
  if (!named) {
    const cause =
      output === STANDARD_STREAM ? "standard output has no extension" : `${output}: unknown extension`;
    throw new InputError(`${cause}; choose a format with --to: ${formatNames.join(", ")}`);
  }
  if (output !== STANDARD_STREAM) await checkOutput(output, input);
  const problem = await openFile(input, flags);
  const format = flags.to ?? ownFormat(problem, output, named);
  const text = await writeGame(problem, format, (warning) => warn(`${problem.source.name}: ${warning}`));
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
    throw new TooLargeError(
      `${problem.source.name}: as .${format} the game would be too large to read back; solve it as it is`,
    );
  }
  if (output === STANDARD_STREAM) process.stdout.write(text);
  else await writeOutput(output, text);
}

/** Several kinds of game are written as .json, say. Of those formats, the game's own is meant. */
function ownFormat({ kind }: Problem, output: string, named: string): string {
  if (formatNamed(named).format.writesAnyKind || formatNamed(named).kind === kind) return named;
  const end = extname(output).toLowerCase();
  return kind.formats.find(({ extensions }) => extensions.some((own) => own.endsWith(end)))?.name ?? named;
}
