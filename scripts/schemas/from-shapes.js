// The schemas of files that ATSG checks with a Valibot or Zod shape when it reads them.
import { toJsonSchema } from "@valibot/to-json-schema";
import { settingsFile } from "../../apps/bench/dist/experiment/settings/settings-file.js";
import { schema as flipIt } from "../../packages/games/dist/flipit/file.js";
import { schema as search } from "../../packages/games/dist/search/file.js";
import { fileSchema as ggame } from "../../packages/warehouse/dist/ggame/schema.js";

function fromValibot(shape) {
  // Every number in JSON is finite.
  const schema = toJsonSchema(shape, { typeMode: "input", ignoreActions: ["finite"] });
  delete schema.$schema;
  return schema;
}

/** The settings' only preprocessing lets a lone item stand for a list, which Zod cannot tell by itself. */
function allowLoneItem({ zodSchema, jsonSchema }) {
  if (zodSchema.def.in?.def.type !== "transform") return;
  const list = { ...jsonSchema };
  for (const key of Object.keys(list)) delete jsonSchema[key];
  jsonSchema.anyOf = [list, list.items];
}

const game = { $ref: "#/definitions/game" };

export const fromShapes = {
  ggame: {
    title: "A Warehouse Game (.ggame)",
    type: "object",
    if: { required: ["original_game"] },
    then: { properties: { original_game: game } },
    else: game,
    definitions: { game: fromValibot(ggame) },
  },
  search: { title: "A Search game (.sgame)", ...fromValibot(search) },
  flipit: { title: "A FlipIt game (.flipit, .niflip, .apflip)", ...fromValibot(flipIt) },
  "experiment-settings": {
    title: "The settings of atsg bench",
    ...settingsFile.toJSONSchema({ target: "draft-7", io: "input", override: allowLoneItem }),
  },
};
