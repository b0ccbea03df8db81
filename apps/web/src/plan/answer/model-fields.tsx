import type { Problem } from "@atsg/toolkit";
import type { VNode } from "preact";
import { Field } from "../../parts/field.js";
import { MODELS, modelsFor, typedAttacker } from "../../state/attacker-models.js";
import { choicesFor, chosenModel, hasShiftRules } from "../../state/choices.js";

/** The choice among the models of the attacker that the game allows. A whole shift allows only anchoring. */
export function ModelPicker({ problem }: { problem: Problem }): VNode | null {
  const choices = choicesFor(problem);
  if (hasShiftRules(problem)) return null;
  return (
    <label class="field">
      <span>Model of the attacker</span>
      <select
        value={chosenModel(problem) ?? ""}
        onChange={({ currentTarget }) => (choices.value = { ...choices.value, model: currentTarget.value })}
      >
        <option value="">Anchoring</option>
        {modelsFor(problem).map((model) => (
          <option value={model}>{MODELS[model].title}</option>
        ))}
      </select>
    </label>
  );
}

/** The settings of a model other than anchoring. An empty field shows the value that it stands for. */
export function ModelFields({ problem, model }: { problem: Problem; model: string }): VNode {
  const choices = choicesFor(problem);
  const typed = choices.value.models?.[model];
  const { alpha, lambda, parameters } = typedAttacker(problem, MODELS[model]).follower;
  const usual: Record<string, number | undefined> = { alpha, lambda, ...parameters };
  const enter = (key: string, text: string): void => {
    const changed = { ...typed, [key]: text };
    typedAttacker(problem, MODELS[model], changed);
    choices.value = { ...choices.value, models: { ...choices.value.models, [model]: changed } };
  };
  return (
    <>
      {Object.entries(MODELS[model].fields).map(([key, label]) => (
        <Field
          key={`${model} ${key}`}
          label={label}
          placeholder={String(usual[key] ?? "none")}
          value={typed?.[key]}
          onEnter={(text) => enter(key, text)}
        />
      ))}
    </>
  );
}
