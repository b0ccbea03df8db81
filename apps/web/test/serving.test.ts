import { expect, it, onTestFinished } from "vitest";
import { atsg } from "../../../test/support/command.js";
import { serveApp } from "./app.js";

async function serve() {
  const served = await serveApp();
  onTestFinished(() => served.child.kill());
  return served;
}

it("serves the app on the loopback address, with a policy that allows no other host", async () => {
  const { url } = await serve();
  expect(new URL(url).hostname).toBe("127.0.0.1");
  const response = await fetch(url);
  expect(await response.text()).toContain("<title>ATSG</title>");
  const policy = response.headers.get("content-security-policy");
  expect(policy).toContain("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self';");
});

it("serves nothing but the app's files", async () => {
  const { url } = await serve();
  for (const path of ["missing.js", "..%2fpackage.json", "%"])
    expect((await fetch(url + path)).status, path).toBe(404);
});

it("says so if the port is in use", async () => {
  const { port } = new URL((await serve()).url);
  expect(await atsg(["web", "--port", port])).toMatchObject({
    status: 2,
    stderr: `error: port ${port} is in use; choose another with --port, or any free one with --port 0\n`,
  });
});

it("ends on Ctrl-C, though a browser is still connected", async () => {
  const { url, child, finished } = await serve();
  await fetch(url);
  child.kill("SIGINT");
  expect(await finished).toMatchObject({ status: 0, stderr: "" });
});
