import { type GameNames, playersOf, type Roles } from "../named-game.js";
import type { LabelWriter } from "./label-writer.js";
import type { Tokens } from "./tokens.js";

/** The only versions that Gambit's documentation describes. */
const VERSIONS = { efg: 2, nfg: 1 } as const;

type Kind = keyof typeof VERSIONS;

/** Reads what both formats start with: `EFG 2 R "title" { "first" "second" }`. */
export function readPrologue(tokens: Tokens, kind: Kind, roles: Roles): Omit<GameNames, "comment"> {
  const name = kind.toUpperCase();
  tokens.word([kind], `${name}, the first word of a Gambit .${kind} file`);
  tokens.word([String(VERSIONS[kind])], `${VERSIONS[kind]}, the only version of ${name} that can be read`);
  tokens.word(["r", "d"], "R or D after the version");
  const title = tokens.label("the game's title");
  const start = tokens.offset;
  const players = tokens.labels("the players' names");
  if (players.length !== 2) {
    const count = players.length === 1 ? "1 player" : `${players.length} players`;
    throw tokens.fault(
      `the game has ${count}, but must have exactly two players: a leader and a follower`,
      start,
    );
  }
  return { title, players: playersOf(roles, players) };
}

/** The leader is written as the first player. */
export function formatPrologue(kind: Kind, { title, players }: GameNames, labels: LabelWriter): string {
  const names = labels.list([players.leader, players.follower]);
  return `${kind.toUpperCase()} ${VERSIONS[kind]} R ${labels.text(title)} ${names}`;
}
