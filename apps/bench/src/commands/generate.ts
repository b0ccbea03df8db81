import { builtIn, formatNamed, formatOfPath, generateGame } from "@atsg/toolkit";
import { type Command, InvalidArgumentError, Option } from "commander";
import { writeOutput } from "../files/output-file.js";
import { STANDARD_STREAM } from "../files/read-text.js";
import { parseSeed, wholeNumber } from "../flags/options.js";

interface Size {
  readonly width: number;
  readonly height?: number;
}

interface Flags {
  readonly seed: number;
  readonly kind?: string;
  readonly size?: Size;
  readonly rounds: number;
  readonly guards?: number;
  readonly out?: string;
}

const HELP = `
Examples:
  atsg generate --seed 1 --rounds 7 | atsg solve - --alpha 0.1
  atsg generate --size 6x5 --rounds 9 --out floor.ggame
  atsg generate --size 20 --rounds 10 --guards 3 --out site.yaml
  atsg generate --size 5 --rounds 4 --out network.apflip`;

/** Adds `atsg generate`. */
export function addGenerate(program: Command): void {
  const kinds = builtIn.kinds.filter(({ generator }) => generator);
  const sizes = kinds.map(({ name, generator }) => `${name}: ${generator}`).join("; ");
  program
    .command("generate")
    .description("make a game from a seed; by default a Warehouse Game like the paper's, as a .ggame file")
    .addOption(
      new Option(
        "--kind <NAME>",
        "the kind of game (default: that of --out's extension, or else warehouse)",
      ).choices(kinds.map(({ name }) => name)),
    )
    .option("--seed <N>", "the same seed gives the same game", parseSeed, 1)
    .option("--size <WxH>", `one number or two (${sizes})`, parseSize)
    .option("--rounds <N>", "the length of the game", wholeNumber(1), 5)
    .option("--guards <N>", "how many guards there are (default: 1, and 2 on a site)", wholeNumber(1))
    .option("--out <FILE>", "write there instead of to standard output")
    .addHelpText("after", HELP)
    .action(generate);
}

async function generate({ kind, seed, size, rounds, guards, out = STANDARD_STREAM }: Flags): Promise<void> {
  const format = formatOfPath(out)?.name;
  const implied = format === undefined ? undefined : formatNamed(format).kind;
  const text = await generateGame({
    kind: kind ?? (implied?.generator && implied.name),
    format,
    seed,
    rounds,
    guards,
    ...size,
  });
  if (out === STANDARD_STREAM) process.stdout.write(text);
  else await writeOutput(out, text);
}

function parseSize(text: string): Size {
  const [, width, height] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text.trim()) ?? [];
  if (!width) throw new InvalidArgumentError("Expected one number or two, such as 4x4.");
  return { width: Number(width), ...(height && { height: Number(height) }) };
}
