import { parseJson } from "@atsg/core/json";
import { describe, expect, it } from "vitest";

describe.each([{}, { allowRepeatedKeys: true }])("parseJson with %j", (options) => {
  it.each(['{"a":\n[1,\n2]}', '\uFEFF{"a": // a list\r\n[1,\r\n2,],}'])(
    "reads %j and finds its parts",
    (text) => {
      const { value, place } = parseJson(text, options);
      expect(value).toEqual({ a: [1, 2] });
      expect(place(["a", 1])).toBe("line 3: a[1]");
    },
  );

  it.each([
    [" ", "the file is empty"],
    ['{\n"a" 1, "b": 2}', "line 2, column 5: not valid JSON: colon expected"],
    ['{"a": [1', "is it truncated?"],
    ["{}\n{}", "line 2, column 1: more follows"],
    ["[".repeat(100_000), "nested too deeply"],
  ])("gives the cause of fault %#", (text, message) => {
    expect(() => parseJson(text, options)).toThrow(message);
  });
});

it("refuses a repeated key unless told to allow it", () => {
  const text = '{"a": 1,\n"a": 2}';
  expect(() => parseJson(text)).toThrow("line 2: a is given twice");
  expect(parseJson(text, { allowRepeatedKeys: true }).value).toEqual({ a: 2 });
});
