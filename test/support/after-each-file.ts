import { afterAll } from "vitest";
import { killCommands } from "./command.js";

// A test that fails or times out must not leave its command running.
afterAll(killCommands);
