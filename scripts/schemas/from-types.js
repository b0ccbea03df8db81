// The schemas of the records that ATSG writes, from their TypeScript types and TSDoc.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { createGenerator } from "ts-json-schema-generator";
import { root } from "../workspace.js";

const generator = createGenerator({
  path: join(root, "scripts/schemas/types.d.ts"),
  skipTypeCheck: true,
  // Fields may be added within a format's version.
  additionalProperties: true,
  topRef: false,
  encodeRefs: true,
  functions: "fail",
});

function schemaOf(type) {
  const schema = generator.createSchema(type);
  delete schema.$schema;
  return schema;
}

/** The fields that each kind of game adds to a record, such as `patrols`. */
const terms = ["Site", "Shift", "Warehouse", "WarehouseTeam", "Target", "Search", "FlipIt"].map((kind) =>
  schemaOf(`${kind}Terms`),
);

/** Each of those fields, in every form that some kind gives it. */
const termFields = {};
for (const [field, form] of terms.flatMap(({ properties }) => Object.entries(properties))) {
  const { anyOf } = (termFields[field] ??= { anyOf: [] });
  if (!anyOf.some((other) => isDeepStrictEqual(other, form))) anyOf.push(form);
}

/** The types that have those fields when they are written, although TypeScript does not say so. */
const HAVE_TERMS = ["SolutionRecord", "EvaluationRecord", "Result", "ObservationLine"];

function record(title, type) {
  const { definitions = {}, ...top } = schemaOf(type);
  const holders = HAVE_TERMS.flatMap((name) => (name === type ? top : (definitions[name] ?? [])));
  for (const holder of holders) {
    holder.properties = { ...termFields, ...holder.properties };
    // A program can read them from a large shift's record, but they are not written. Its `exposure` tells it apart.
    const byInfoset = holder.required?.filter((field) => field === "strategy" || field === "reply") ?? [];
    if (byInfoset.length === 0) continue;
    holder.required = holder.required.filter((field) => !byInfoset.includes(field));
    holder.anyOf = [{ required: byInfoset }, { required: ["exposure"] }];
  }
  if (holders.length > 0) Object.assign(definitions, ...terms.map((each) => each.definitions));
  return { title, ...top, definitions };
}

const {
  anyOf: [gameLine, observationLine],
  ...line
} = record("One line of an observations file", "ObservationsLine");

export const fromTypes = {
  solution: record("What atsg solve --json prints", "SolutionRecord"),
  evaluation: record("What atsg evaluate --json prints", "EvaluationRecord"),
  sweep: record("What atsg sweep --json prints for several values of α", "SweepRecord"),
  comparison: record("What atsg compare --json prints", "ComparisonRecord"),
  "guard-sweep": record("What atsg sweep --json prints for several numbers of guards", "GuardSweepRecord"),
  "option-sweep": record("What atsg sweep --options --json prints", "OptionSweepRecord"),
  // An observation has no required field, so a faulty game line must not be tried as one.
  observation: {
    type: "object",
    if: { required: ["defineGame"] },
    then: gameLine,
    else: observationLine,
    ...line,
  },
  fit: record("What atsg fit --json prints", "Fit"),
  "experiment-result": record("One line of results.jsonl", "Result"),
};
