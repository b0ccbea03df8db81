// Writes the API reference into reference/, from the TSDoc of each built entry point. Fails if an export has none.
import { join } from "node:path";
import { Application } from "typedoc";
import { entryPoints, packages, root } from "./workspace.js";

const app = await Application.bootstrap({
  name: "ATSG",
  entryPoints: entryPoints.map(({ folder, types }) => join(folder, types)),
  tsconfig: join(root, "scripts/tsconfig.reference.json"),
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  validation: { notDocumented: true, notExported: false },
  packagesRequiringDocumentation: packages.map(({ manifest }) => manifest.name),
  // The compiler drops the comment on a function's property, so each function's own comment tells of these.
  intentionallyNotDocumented: ["@atsg/core.suqr.defaults", "@atsg/core.prospect.defaults"],
  requiredToBeDocumented: ["Class", "Enum", "Function", "Interface", "TypeAlias", "Variable"],
});
const project = await app.convert();
if (!project) process.exit(1);

// TypeDoc names a module by its file. Users know it by the name that they import.
for (const module of project.children) {
  const { fileName } = project.getSymbolIdFromReflection(module);
  module.name = entryPoints.find(({ folder, types }) => join(folder, types) === fileName).name;
}
app.validate(project);
await app.generateDocs(project, join(root, "reference"));
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
