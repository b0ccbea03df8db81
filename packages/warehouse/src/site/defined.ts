/** An object without its keys whose value is undefined, so that equal sites are equal as data too. */
export function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
