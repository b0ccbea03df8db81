// Serves the files of @atsg/web. The server computes nothing and receives no game.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { InputError } from "@atsg/core";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

/** With this policy the browser itself refuses any request to another host, and any script but the app's own. */
const POLICY = [
  "default-src 'none'",
  // HiGHS and Graphviz are WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self'",
  // The rota is printed from a self-contained page, which has its style inside it.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

/** Starts serving on the loopback address. Port 0 means any free one. */
export async function serveApp(port: number): Promise<{ url: string; close: () => void }> {
  const folder = join(dirname(createRequire(import.meta.url).resolve("@atsg/web/package.json")), "dist");
  if (!existsSync(join(folder, "index.html"))) throw new Error('the app is not built; run "pnpm build"');
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      response.setHeader("Content-Security-Policy", POLICY);
      response.setHeader("X-Content-Type-Options", "nosniff");
      // An asset's name changes with its content, so the browser may keep it for good.
      const isAsset = path.startsWith("/assets/");
      response.setHeader("Cache-Control", isAsset ? "max-age=31536000, immutable" : "no-cache");
    },
  });
  const server = createServer((request, response) => files(request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const remedy = "choose another with --port, or any free one with --port 0";
    if (code === "EADDRINUSE") throw new InputError(`port ${port} is in use; ${remedy}`);
    if (code === "EACCES") throw new InputError(`you are not allowed to use port ${port}; ${remedy}`);
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
