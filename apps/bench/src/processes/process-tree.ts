import { spawnSync } from "node:child_process";

/** Windows has no process groups. */
export const HAS_GROUPS = process.platform !== "win32";

/** Kills a process with the programs that it has started. Where there are groups, it must lead one. */
export function killTree(pid: number): void {
  try {
    if (HAS_GROUPS) process.kill(-pid, "SIGKILL");
    else spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
  } catch {
    // There is no such group.
  }
}
