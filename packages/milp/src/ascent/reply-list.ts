// Stands in for the sum over all the follower's replies, in a game whose oracles cannot give its slope.
import type { Random } from "@atsg/core";
import {
  buildPlan,
  type Infoset,
  type Mix,
  type Oracles,
  type Plan,
  planKey,
  randomIndex,
  redrawPlan,
} from "@atsg/core/solver";

/** A reply, with the logarithm of the number of replies that it stands for. */
export interface Listed {
  readonly reply: Plan;
  readonly logCount: number;
}

/** Up to this many replies are all listed. */
const MOST_LISTED = 3000;

/** Beyond that, the list has so many of his likeliest replies, and so many drawn blindly to stand for the rest. */
const LIKELY = 800;
const DRAWN = 800;

/** The likeliest replies are sought in so many generations, each of which varies the best of the one before. */
const GENERATIONS = 4;

/** All the replies, or nothing if there are too many. */
export function allReplies(roots: readonly Infoset[]): Listed[] | undefined {
  const replies: Listed[] = [];
  for (let begun: Plan = []; replies.length < MOST_LISTED;) {
    let raisable = -1;
    const reply = buildPlan(roots, ({ actions }, position) => {
      const action = begun[position] ?? 0;
      if (action + 1 < actions.length) raisable = position;
      return action;
    });
    replies.push({ reply, logCount: 0 });
    if (raisable < 0) return replies;
    begun = [...reply.slice(0, raisable), reply[raisable] + 1];
  }
  return undefined;
}

/** A sample of the replies to a lottery. The likeliest are sought from `known` and the best reply, and come first. */
export function someReplies(oracles: Oracles, mix: Mix, known: readonly Plan[], random: Random): Listed[] {
  const roots = oracles.follower;
  const found = new Map<string, { reply: Plan; perceived: number }>();
  const add = (reply: Plan): void => {
    const key = planKey(reply);
    if (!found.has(key)) found.set(key, { reply, perceived: oracles.outcome(mix, reply).perceived });
  };
  const likeliest = (): Plan[] =>
    [...found.values()]
      .sort((one, other) => other.perceived - one.perceived)
      .slice(0, LIKELY)
      .map(({ reply }) => reply);
  // The attacks that hurt her must be listed even while they are unlikely, or the climb would walk into them.
  const { leader, follower } = oracles.scale;
  const guides = [0, 0.01, 0.1, 1].flatMap(
    (harm) =>
      oracles.weightedReply?.(mix, { leader: -harm / leader, follower: 0, perceived: 1 / follower }) ?? [],
  );
  const pinned = [...known, oracles.bestReply(mix).reply, ...guides.map(({ reply }) => reply)];
  pinned.forEach(add);
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const parents = [...pinned, ...likeliest()];
    for (let child = 0; child < LIKELY / 2; child++)
      add(redrawPlan(roots, parents[Math.floor(parents.length * random() ** 2)], random));
  }
  const exact = new Map([...pinned, ...likeliest()].map((reply) => [planKey(reply), reply]));
  const drawn = Array.from({ length: DRAWN }, (): Listed => {
    let logCount = -Math.log(DRAWN);
    const reply = buildPlan(roots, ({ actions }) => {
      logCount += Math.log(actions.length);
      return randomIndex(random, actions.length);
    });
    return { reply, logCount };
  });
  return [
    ...[...exact.values()].map((reply) => ({ reply, logCount: 0 })),
    ...drawn.filter(({ reply }) => !exact.has(planKey(reply))),
  ];
}
