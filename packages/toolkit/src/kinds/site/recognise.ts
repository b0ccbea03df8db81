/** A key that only a site has, at the start of a line or within braces. */
const SITE_KEY = /(^|[{,])[^\S\r\n]*["']?(doors|one[ _-]?way[ _-]?doors|entrances)["']? *:/im;

/** Whether a text is meant as a site file, in YAML or JSON. It is decided here, so that other games do not load the YAML parser. */
export function isSiteFile(text: string): boolean {
  return SITE_KEY.test(text) && !text.includes('"graphConfig"') && !/^\s*[EN]FG\s/.test(text);
}
