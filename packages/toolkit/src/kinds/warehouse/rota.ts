import type { WarehouseGame } from "@atsg/warehouse";
import { readNights } from "../../rota/reading/nights.js";
import type { OpenedGame, SolutionFile } from "../kind.js";
import { roomName } from "../team/sampler.js";

/** The patrols of a rota's nights. Its places are named as `atsg sample` names them. */
export function readWarehouseRota(
  { game: { layout }, details }: OpenedGame<WarehouseGame>,
  text: string,
  warn: (message: string) => void,
): SolutionFile {
  const { rooms, rounds, guards = 1, defenderStart } = layout;
  const ground = {
    rounds,
    rooms: rooms.map((_, room) => roomName(room, { game: details })),
    guardMoves: rooms.map(({ exits }, room) => [room, ...exits]),
    guards: Array.from({ length: guards }, () => ({ start: defenderStart })),
  };
  return {
    patrols: readNights(text, ground, warn).map(({ probability, routes }) => ({ probability, routes })),
  };
}
