// Shows whether a program that solves many games leaks memory. `atsg bench` cannot, as each run has a new process.
//   node --expose-gc benchmarks/dist/memory.js highs|glpk
import { anchoring } from "@atsg/core";
import { type BackendName, bc2015, branchPrice, c2016, cbk2018 } from "@atsg/milp";
import { generateWarehouse } from "@atsg/warehouse";

const methods = [bc2015, c2016, cbk2018, branchPrice];
const games = Array.from({ length: 25 }, (_, index) => generateWarehouse({ seed: index + 1, rounds: 3 }));
const options = { follower: anchoring(0.1), backend: process.argv[2] as BackendName | undefined };

for (let count = 1; count <= 1000; count++) {
  await methods[count % methods.length](games[count % games.length], options);
  if (count % 100 !== 0) continue;
  globalThis.gc?.();
  console.log(`After ${count} solves: ${Math.round(process.memoryUsage.rss() / 2 ** 20)} MB`);
}
