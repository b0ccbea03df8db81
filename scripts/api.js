// Writes a listing of each built entry point into api/. With --check, fails where one is out of date instead.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { entryPoints, root } from "./workspace.js";

const check = process.argv.includes("--check");
const reportFolder = join(root, "api");
const reportTempFolder = mkdtempSync(join(tmpdir(), "atsg-api-"));
mkdirSync(reportFolder, { recursive: true });

function list(folder, name, types) {
  const compilerOptions = { module: "NodeNext", lib: ["ES2023", "DOM"], types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: "lf",
      // A type that is reachable but not exported can break its users too.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: !check,
    messageCallback: (message) => (message.handled = true),
  });
}

for (const { name, folder, types } of entryPoints) {
  const report = name.replace("@atsg/", "").replaceAll("/", "-");
  if (!list(folder, report, types).apiReportChanged) continue;
  if (check) process.exitCode = 1;
  console.log(`api/${report}.api.md ${check ? 'is out of date: run "pnpm api"' : "was updated"}`);
}
rmSync(reportTempFolder, { recursive: true });
