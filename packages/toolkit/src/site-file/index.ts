// What an editor of site files needs. It loads no solver.
export type { Site, SiteRoom, SiteTarget } from "@atsg/warehouse";
export {
  type CheckedSiteFile,
  checkSiteFile,
  type FileNote,
  formatSite,
  isSiteFile,
  roomKey,
} from "@atsg/warehouse/site-file";
