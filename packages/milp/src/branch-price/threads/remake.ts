// What comes from another thread is a copy, which JavaScript lays out in its own way. Code that meets both layouts is
// compiled again and stays slower, so these functions make each object anew, just as this thread would have made it.
import type { Mix, Pair } from "@atsg/core/solver";
import type { Branch, Rival, Seed, Seeds, WeightedRivals } from "../branch.js";

export function remakeList(copy: readonly number[]): number[] {
  const list = [];
  for (let index = 0; index < copy.length; index++) list.push(copy[index]);
  return list;
}

function remakePair({ plan, reply, leader, follower, perceived, ...others }: Pair): Pair {
  return Object.assign(
    { plan: remakeList(plan), reply: remakeList(reply), leader, follower, perceived },
    others,
  );
}

function remakeSeeds(copy: Seeds): Seeds {
  const pairs: Seed<Pair>[] = [];
  const rivals: Seed<Rival>[] = [];
  for (const { item, idle } of copy.pairs) pairs.push({ item: remakePair(item), idle });
  for (const { item, idle } of copy.rivals)
    rivals.push({ item: { rival: remakeList(item.rival), end: item.end }, idle });
  return { pairs, rivals };
}

export function remakeMix(mix: Mix): Mix {
  return mix.map(({ plan, probability }) => ({ plan: remakeList(plan), probability }));
}

export function remakeCut(cut: WeightedRivals): WeightedRivals {
  const rivals = [];
  for (const { rival, end, weight } of cut) rivals.push({ rival: remakeList(rival), end, weight });
  return rivals;
}

/** Siblings that share their seeds go on doing so. */
export function remakeBranches(branches: readonly Branch[]): Branch[] {
  let seeds: Seeds;
  return branches.map((branch, index) => {
    const { set, aim, bound, cut } = branch;
    const last = branches[index - 1] as Branch | undefined;
    if (branch.pairs !== last?.pairs || branch.rivals !== last.rivals) seeds = remakeSeeds(branch);
    const { from, beta, ends } = aim;
    return { set, aim: { from, beta, ends: remakeList(ends) }, bound, cut: remakeCut(cut), ...seeds };
  });
}
