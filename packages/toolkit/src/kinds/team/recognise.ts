/** Whether a file's `patrols` are a team's, with `routes`, and not one guard's, with a `route`. */
export function hasRoutes(patrols: unknown): boolean {
  return Array.isArray(patrols) && "routes" in Object(patrols[0]);
}
