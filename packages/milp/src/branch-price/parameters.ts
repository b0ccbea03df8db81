import type { ReplySpace } from "@atsg/core/solver";
import { type ParameterRange, readParameters } from "@atsg/core/steering";

/**
 * The tuning numbers of branch-price. They change how long a search takes and where it stops, but none can make a bound wrong.
 * A switch is 1 for on, and 0 for off.
 */
export interface BranchPriceParameters {
  /** The first LP starts with up to this many of the incumbent's pure strategies. */
  readonly startColumns: number;
  /** An LP drops the rows and columns that it has not used for about this many solves. */
  readonly idleSolves: number;
  /** A node's children start with those that its LP used within about this many solves. */
  readonly inheritedSolves: number;
  /** Switch: an inherited column whose reply has left the set gets the best reply of the set, and not just any. */
  readonly bestPartners: number;

  /** Switch: rows come from the game's quick guesses at his best replies, and from an exact search only if those fail. */
  readonly quickRows: number;
  /** A mix that still breaks rows is evaluated only if it may come this share of the way from the incumbent to the node's bound. */
  readonly evaluationGain: number;
  /** For a mix of up to this many pure strategies, that share is of the way to its LP's value. */
  readonly smallMix: number;

  /** How many of the sets of multipliers that lately pruned a node are tried on the next. 0 is off. */
  readonly multiplierPool: number;

  /** Switch: a node may be split before its LP has all its rows and columns. The next four say when. */
  readonly earlyBranching: number;
  /** The LP's value must be this share of the way from the cutoff to the node's bound. */
  readonly branchShare: number;
  /** An LP that still gains rows must have had this many solves. */
  readonly branchSolves: number;
  /** It must also owe this share of its value above the cutoff to pairing her strategies with different replies. */
  readonly branchLoss: number;
  /** After this many solves, it is split whatever it owes. */
  readonly mostSolves: number;
  /** Within this share of the range of her payoffs above the cutoff, the game weighs what each split would cost. 0 is off. */
  readonly strongBranching: number;

  /** The share of the LP solves that go to dives. 0 is off. */
  readonly diveShare: number;
  /** Dives begin after this many LP solves. */
  readonly firstDive: number;
  /** A dive starts from an LP whose value is this share of the way from the cutoff to its node's bound. */
  readonly diveFrom: number;
  /** A dive is content with this share of the way from the cutoff to that value. */
  readonly diveTarget: number;
  /** It gives up once its reply's bound is below this share of that way. */
  readonly diveGiveUp: number;
  /** The most solves of one dive. */
  readonly diveSolves: number;
  /** For this share of its solves, a dive gains both rows and columns, whatever its value. 0 is off. */
  readonly diveGrowth: number;

  /** Without a time limit, a search ends if doubling its effort narrows its gap by less than this share. 0 is off. */
  readonly stallShare: number;
  /** The effort at which that gap is first noted. See `Statistics.effort`. */
  readonly stallEffort: number;

  /** Unless a gap is given, a guarantee is brought within this share of the range of her payoffs. */
  readonly guaranteeGap: number;
  /** After this much effort, that gap grows with the square of the effort. */
  readonly wideningEffort: number;
  /** It grows to at most this many times its size. */
  readonly mostWidening: number;
  /** For a range of α, the bound is brought within this many times that gap, as it seldom meets the guarantee anyway. */
  readonly rangeGap: number;
  /** Within that gap, a small game is searched on for a proof until it has had this many LP solves, or a quarter of them for a range. */
  readonly proofSolves: number;
  /** It is small while the sizes of its LPs, summed over the solves, are below this. */
  readonly proofEntries: number;
  /** The searches for a guarantee and for its bound take turns, the first of this many LP solves. */
  readonly turnSolves: number;
  /** Each of the first intervals of β ends at this many times its start. */
  readonly betaGrowth: number;
  /** An interval of β is halved, and not the set of replies, if it accounts for this share of the LP's value above the cutoff. */
  readonly betaSplit: number;

  /** The seconds after which a search is long enough to repay starting its `assistants`. */
  readonly assistantsAfter: number;
  /** The same for its `spareAssistants`. */
  readonly spareAssistantsAfter: number;
}

/** The defaults for a game whose prices are exact, or become so in small sets of replies. */
const exact: BranchPriceParameters = {
  startColumns: 256,
  idleSolves: 3,
  inheritedSolves: 5,
  bestPartners: 1,
  quickRows: 1,
  evaluationGain: 0.2,
  smallMix: 0,
  multiplierPool: 12,
  earlyBranching: 1,
  branchShare: 0.85,
  branchSolves: 2,
  branchLoss: 0.15,
  mostSolves: 40,
  strongBranching: 0.005,
  diveShare: 0.15,
  firstDive: 30,
  diveFrom: 0.8,
  diveTarget: 0.35,
  diveGiveUp: 0.2,
  diveSolves: 150,
  diveGrowth: 0,
  stallShare: 0,
  stallEffort: 8_000_000,
  guaranteeGap: 0.0004,
  wideningEffort: 25_000_000,
  mostWidening: 10,
  rangeGap: 3,
  proofSolves: 1000,
  proofEntries: 50_000,
  turnSolves: 40,
  betaGrowth: 4,
  betaSplit: 0.5,
  assistantsAfter: 0.05,
  spareAssistantsAfter: 1.5,
};

/**
 * With inexact pricing, as for a team of guards, columns are dear and a bound may stay far above its LP's value.
 * So an LP keeps its columns longer, the search seeks plans without waiting for the bound, and it may give up.
 */
const inexact: BranchPriceParameters = {
  ...exact,
  idleSolves: 5,
  smallMix: 60,
  branchShare: 0.7,
  branchSolves: 12,
  branchLoss: 0,
  diveShare: 0.3,
  firstDive: 6,
  diveFrom: 0.02,
  diveTarget: 0,
  diveGrowth: 0.5,
  stallShare: 0.05,
};

const SWITCH: ParameterRange = { min: 0, max: 1, whole: true };
const SHARE: ParameterRange = { min: 0, max: 1 };
const AMOUNT: ParameterRange = { min: 0 };
const count = (min: number): ParameterRange => ({ min, whole: true });

const ranges: Record<keyof BranchPriceParameters, ParameterRange> = {
  startColumns: count(1),
  idleSolves: count(1),
  inheritedSolves: count(1),
  bestPartners: SWITCH,
  quickRows: SWITCH,
  evaluationGain: SHARE,
  smallMix: count(0),
  multiplierPool: count(0),
  earlyBranching: SWITCH,
  branchShare: SHARE,
  branchSolves: count(0),
  branchLoss: SHARE,
  mostSolves: count(0),
  strongBranching: SHARE,
  diveShare: { min: 0, max: 0.9 },
  firstDive: count(0),
  diveFrom: SHARE,
  diveTarget: SHARE,
  diveGiveUp: SHARE,
  diveSolves: count(1),
  diveGrowth: SHARE,
  stallShare: SHARE,
  stallEffort: AMOUNT,
  guaranteeGap: { min: 1e-7, max: 1 },
  wideningEffort: { min: 1 },
  mostWidening: { min: 1 },
  rangeGap: { min: 1 },
  proofSolves: count(0),
  proofEntries: count(0),
  turnSolves: count(1),
  betaGrowth: { min: 1.1, max: 100 },
  betaSplit: { min: 0.01, max: 1 },
  assistantsAfter: AMOUNT,
  spareAssistantsAfter: AMOUNT,
};

/** Some of those numbers by name, and under `oracles.NAME` some of the game's own. */
export type GivenParameters = Readonly<Record<string, number | boolean | string>>;

/** What sets the names of the oracles' parameters and counts apart from the search's. */
export const ORACLES = "oracles.";

/** The given numbers that are meant for the game's oracles, which check them. */
export function oracleParameters(given: GivenParameters): Record<string, number> {
  const theirs = Object.entries(given).filter(([name]) => name.startsWith(ORACLES));
  return Object.fromEntries(theirs.map(([name, value]) => [name.slice(ORACLES.length), value as number]));
}

/** The defaults that suit a game's pricing, with the caller's numbers on top. Throws an `InputError` for a bad one. */
export function parametersFor({ boundsLag }: ReplySpace, given: GivenParameters): BranchPriceParameters {
  const own = Object.fromEntries(Object.entries(given).filter(([name]) => !name.startsWith(ORACLES)));
  const preset = boundsLag ? "inexact" : "exact";
  return readParameters<keyof BranchPriceParameters>("branch-price", { exact, inexact }, ranges, preset, own);
}
