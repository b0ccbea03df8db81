// Prints an observations file of 1,000 simulated attacks in a game of 7 rounds, for timing `atsg fit`.
// Its argument is the number of different plans that the attackers are shown.
import { anchoring, seededRandom } from "@atsg/core";
import { type Infoset, type Plan, randomIndex, randomPlan, toBehaviour, toStrategy } from "@atsg/core/solver";
import { formatWarehouse, generateWarehouse, patrolsOf } from "@atsg/warehouse";

const [ATTACKS, PATROLS, ALPHA, LAMBDA] = [1000, 10, 0.2, 8];

const game = generateWarehouse({ seed: 1, rounds: 7 });
const { rooms, attackerStart } = game.layout;
const oracles = game.oracles!(anchoring(ALPHA));
const random = seededRandom(1);

const repliesFrom = (infoset?: Infoset): Plan[] =>
  infoset?.actions.flatMap((_, action) =>
    repliesFrom(infoset.after(action)[0]).map((rest) => [action, ...rest]),
  ) ?? [[]];
const replies = repliesFrom(oracles.follower[0]);

const plans = Array.from({ length: Number(process.argv[2] ?? 4) }, () =>
  Array.from({ length: PATROLS }, () => ({
    probability: 1 / PATROLS,
    plan: randomPlan(oracles.leader, random),
  })),
);

console.log(
  JSON.stringify({ formatVersion: 1, defineGame: "floor", file: "floor.ggame", text: formatWarehouse(game) }),
);
for (let attack = 0; attack < ATTACKS; attack++) {
  const mix = plans[attack % plans.length];
  const most = oracles.bestReply(mix).perceived;
  // Drawing replies until one is accepted gives each the probability that a quantal responder gives it.
  let reply: Plan;
  do reply = replies[randomIndex(random, replies.length)];
  while (random() >= Math.exp(LAMBDA * (oracles.outcome(mix, reply).perceived - most)));
  let room = attackerStart;
  const route = [room, ...reply.map((action) => (room = [room, ...rooms[room].exits][action]))];
  const patrols = patrolsOf(game, toStrategy(toBehaviour(oracles.leader, mix)));
  console.log(JSON.stringify({ formatVersion: 1, patrols, attack: route }));
}
