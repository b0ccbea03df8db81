// What an editor of site files needs. It loads no solver.
export type { Site, SiteRoom, SiteTarget } from "@atsg/warehouse";
export {
  type CheckedSiteFile,
  checkSiteFile,
  type FileNote,
  formatSite,
  roomKey,
} from "@atsg/warehouse/site-file";
export { isSiteFile } from "../kinds/site/recognise.js";
