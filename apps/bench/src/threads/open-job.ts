import { openProblem, type Problem } from "@atsg/toolkit";
import { loadFollower } from "../files/follower-module.js";
import type { ThreadJob } from "./thread-messages.js";

/** Opens a job's game in a new thread, since a game and a follower are code and cannot be sent to it. */
export async function openJob({ source, settings, followerPath }: ThreadJob): Promise<Problem> {
  const { catalog } = await loadFollower(followerPath ?? settings.follower.name);
  return openProblem(source, settings, catalog);
}
