// What an editor of site files needs. It loads no solver.
export {
  guardsOf,
  type Site,
  type SiteGuard,
  type SiteRoom,
  type SiteTarget,
  usesShiftRules,
  withTeam,
} from "@atsg/warehouse";
export {
  type CheckedSiteFile,
  checkSiteFile,
  type FileNote,
  formatSite,
  roomKey,
  typedValues,
} from "@atsg/warehouse/site-file";
export { isSiteFile } from "../kinds/site/recognise.js";
