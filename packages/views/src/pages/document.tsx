import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";
import { InFile } from "../parts/scripted.js";
import type { Pictures } from "../pictures/pictures.js";
import { STYLE } from "../style/index.js";

/** What the caller may choose about a page. */
export interface PageOptions {
  /** The version of atsg that the foot of the page names. */
  readonly version?: string;
  /** By default, those of the built-in kinds of game. */
  readonly pictures?: Pictures;
}

/** This policy forbids the page to fetch anything. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** A whole page, with `about` under its heading. Preact escapes every text, so users' names stay text. */
export function renderDocument(
  heading: string,
  about: string,
  content: ComponentChildren,
  { version }: PageOptions = {},
): string {
  return `<!doctype html>\n${renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <title>{`${heading}: ${about}`}</title>
        <link rel="icon" href="data:," />
        <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      </head>
      <body>
        <header>
          <h1>{heading}</h1>
          <p>{about}</p>
        </header>
        <main>
          <InFile.Provider value>{content}</InFile.Provider>
        </main>
        <footer>Computed by atsg{version && ` ${version}`}.</footer>
      </body>
    </html>,
  )}\n`;
}
