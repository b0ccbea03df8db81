import { sealName } from "@atsg/toolkit/fit";
import { licenses, script, style } from "virtual:participant";
import { type Study, STUDY_ELEMENT } from "./study.js";

/** The page may run its own script and style, and can fetch nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** A study as one HTML file. The researcher's text enters it only as JSON with no "<", so it cannot end the element. */
export function studyPage(study: Study): string {
  const json = JSON.stringify(sealed(study)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Study</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This study needs JavaScript. If you see it in a preview, save the file and open it in a browser.</noscript>
<script type="application/json" id="${STUDY_ELEMENT}">${json}</script>
<script>${script}</script>
<script type="text/plain" id="licenses">${licenses}</script>
</body>
</html>
`;
}

/** The same study with no plan's name to be read, nor guessed from its place in the list. */
function sealed(study: Study): Study {
  const names = new Set(study.games.flatMap(({ plans }) => Object.keys(plans)));
  const seals = [...names].map((name) => [sealName(name, Math.random), name]).sort();
  const games = study.games.map(({ scene, plans }) => ({
    scene,
    plans: Object.fromEntries(
      seals.filter(([, name]) => Object.hasOwn(plans, name)).map(([seal, name]) => [seal, plans[name]]),
    ),
  }));
  return { ...study, games };
}
