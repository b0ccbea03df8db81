/** The program in participant/, built by participant-plugin.js into text that can stand inside a page. */
declare module "virtual:participant" {
  export const script: string;
  export const style: string;
  export const licenses: string;
}
