// The options of a site: changes to it that she might pay for.
import { entriesAt, type SiteText } from "./site-text.js";

const namesIn = ({ top }: SiteText): string[] => entriesAt(top, "options").map(({ key }) => key!);

export function addOption(file: SiteText): void {
  let number = 1;
  while (namesIn(file).includes(`option ${number}`)) number++;
  file.make(["options"]).add(`option ${number}`, { cost: "0" }).isSpread = true;
}

export function renameOption(file: SiteText, name: string, newName: string): void {
  if (newName === "") throw new Error("An option needs a name.");
  file.at(["options", { name }])!.key = newName;
}
