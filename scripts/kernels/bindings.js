// Writes the TypeScript for what a kernel's index.ts exports: a method for each function, a class for each record, and
// the constants. Names, types and offsets come from the compiler, and comments from the kernel's sources.
import { readFileSync } from "node:fs";
import { ElementKind } from "assemblyscript";

/** The `DataView` methods for the numbers that a record may hold. */
const ACCESSORS = { i32: "Int32", u32: "Uint32", f32: "Float32", f64: "Float64", bool: "Uint8" };

const BLOCKS = { u8: "Bytes", i32: "Ints", f64: "Doubles" };

/** The text of kernel-bindings.ts. */
export function bindingsOf({ code, program }) {
  const values = constantsOf(code);
  const entry = program.filesByName.get("kernel/index");
  // `KernelMemory` wraps the allocator's functions by hand.
  const exported = [...entry.exports].filter(([, element]) => !element.internalName.includes("/heap/"));
  const records = new Set();
  const methods = [];
  const constants = [];
  for (const [name, element] of exported) {
    if (element.kind === ElementKind.FunctionPrototype) methods.push(methodOf(name, element, records));
    else if (element.kind === ElementKind.ClassPrototype)
      records.add(program.resolver.resolveClass(element, null));
    else if (element.type.getClass()) methods.push(staticRecordOf(name, element, records));
    else constants.push(`${commentOf(element)}export const ${name} = ${values[name].value};\n`);
  }
  // A record's fields may name more records, which join the set while it is walked.
  const classes = [];
  for (const record of records) classes.push(classOf(record, records));
  return [
    readFileSync(new URL("kernel-memory.ts", import.meta.url), "utf8").replaceAll("\r\n", "\n"),
    ...constants,
    ...classes,
    `/** The kernel's functions, on a memory of its own. */
export abstract class Kernel extends KernelMemory {\n${indented(methods.join("\n"))}}\n`,
  ].join("\n");
}

/** A type of the kernel as TypeScript sees it: its `name`, and how a value of it is written as a number. */
function typeOf(type, records) {
  const target = type.getClass();
  if (!target) {
    const accessor = ACCESSORS[type.toString()];
    if (!accessor) throw new Error(`JavaScript cannot exchange the type ${type} with a kernel`);
    return type.toString() === "bool"
      ? { name: "boolean", accessor, encode: (value) => `${value} ? 1 : 0`, decode: (raw) => `${raw} !== 0` }
      : { name: "number", accessor, encode: (value) => value, decode: (raw) => raw };
  }
  const name = referenceTo(target, records);
  return type.isNullableReference
    ? { name: `${name} | undefined`, accessor: "Uint32", encode: (value) => `${value}?.byteOffset ?? 0` }
    : { name, accessor: "Uint32", encode: (value) => `${value}.byteOffset` };
}

function referenceTo(target, records) {
  const { name } = target.prototype;
  if (name !== "Block" && name !== "Records") {
    records.add(target);
    return `${name}Record`;
  }
  const [element] = target.typeArguments;
  const record = element.getClass();
  if (name === "Records") return `Records<${referenceTo(record, records)}, ${record.name}Fields>`;
  if (record) return `Addresses<${referenceTo(record, records)}>`;
  if (!BLOCKS[element.toString()])
    throw new Error(`JavaScript cannot hand an array of ${element} to a kernel`);
  return BLOCKS[element.toString()];
}

function methodOf(name, prototype, records) {
  const { parameterTypes, returnType } = prototype.program.resolver.resolveFunction(
    prototype,
    null,
  ).signature;
  const names = prototype.functionTypeNode.parameters.map((parameter) => parameter.name.text);
  const types = parameterTypes.map((type) => typeOf(type, records));
  const parameters = types.map((type, at) => `${names[at]}: ${type.name}`).join(", ");
  const call = `this.exports.${name}(${types.map((type, at) => type.encode(names[at])).join(", ")})`;
  const head = `${commentOf(prototype)}${name}(${parameters})`;
  if (returnType.toString() === "void") return `${head}: void {\n  ${call};\n}\n`;
  const result = typeOf(returnType, records);
  if (!result.decode && !result.name.endsWith("Record"))
    throw new Error(`${name} cannot return ${result.name}`);
  return `${head}: ${result.name} {\n  return ${result.decode?.(call) ?? `new ${result.name}(this, ${call})`};\n}\n`;
}

/** A record at a fixed address, of which each memory has one. The address differs between the two builds. */
function staticRecordOf(name, global, records) {
  const type = typeOf(global.type, records).name;
  return `${commentOf(global)}get ${name}(): ${type} {\n  return new ${type}(this, this.addressOf("${name}"));\n}\n`;
}

/** What the compiled kernel exports, which includes the values of its constants. */
function constantsOf(code) {
  const module = new WebAssembly.Module(Buffer.from(code, "base64"));
  return new WebAssembly.Instance(module, { env: { memory: new WebAssembly.Memory({ initial: 1 }) } })
    .exports;
}

/** A field that is declared with `!` is the kernel's own. JavaScript starts it at 0, and does not see it. */
function classOf(record, records) {
  const { name } = record;
  const fields = [...record.members.values()]
    .filter((member) => member.isField)
    .map(({ name, instance, fieldDeclaration: declaration }) => ({
      name,
      offset: instance.memoryOffset,
      bytes: instance.type.byteSize,
      comment: commentOf({ declaration }),
      type: declaration.range.toString().includes("!:") ? undefined : typeOf(instance.type, records),
    }));
  const shared = fields.filter(({ type }) => type);
  const offsets = shared.map((field) => `${field.name}: ${field.offset}`).join(", ");
  const members = [
    `static readonly BYTES = ${record.nextMemoryOffset};\nstatic readonly OFFSETS = { ${offsets} } as const;\n`,
    // A private member makes TypeScript tell the class from any other with the same fields.
    `declare private readonly is${name}: true;\n`,
    "constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}\n",
    ...(shared.length > 0 ? [writersOf(name, fields), ...shared.map(accessorsOf)] : []),
  ];
  const body = `${commentOf(record.prototype)}export class ${name}Record {\n${indented(members.join("\n"))}}\n`;
  const lines = shared.map((field) => `${field.comment}readonly ${field.name}: ${field.type.name};\n`);
  return shared.length > 0
    ? `export interface ${name}Fields {\n${indented(lines.join(""))}}\n\n${body}`
    : body;
}

function writersOf(name, fields) {
  const stores = fields.map((field) => `  view.${storeOf(field, "at", `fields.${field.name}`)};\n`);
  return `static write(view: DataView, at: number, fields: ${name}Fields): void {
${stores.join("")}}

/** Writes the whole record anew. */
assign(fields: ${name}Fields): void {
  ${name}Record.write(this.memory.view, this.byteOffset, fields);
}\n`;
}

/** A number can be read and written. An address can only be written. */
function accessorsOf(field) {
  const { name, offset, type, bytes, comment } = field;
  const load = `this.memory.view.get${type.accessor}(this.byteOffset + ${offset}${bytes > 1 ? ", true" : ""})`;
  const getter = type.decode ? `get ${name}(): ${type.name} {\n  return ${type.decode(load)};\n}\n` : "";
  const store = `this.memory.view.${storeOf(field, "this.byteOffset", "value")}`;
  return `${comment}${getter}set ${name}(value: ${type.name}) {\n  ${store};\n}\n`;
}

function storeOf({ offset, type, bytes }, at, value) {
  if (!type) return `set${{ 1: "Uint8", 4: "Uint32", 8: "Float64" }[bytes]}(${at} + ${offset}, 0)`;
  return `set${type.accessor}(${at} + ${offset}, ${type.encode(value)}${bytes > 1 ? ", true" : ""})`;
}

/** The doc comment that stands before a declaration, with a line break after it. */
function commentOf({ declaration: { range } }) {
  const before = range.source.text.slice(0, range.start).replace(/(\s|export|const|@unmanaged)*$/, "");
  if (!before.endsWith("*/")) return "";
  return `${before.slice(before.lastIndexOf("/**")).replace(/\r?\n +\*/g, "\n *")}\n`;
}

function indented(text) {
  return text.replace(/^(?=.)/gm, "  ");
}
