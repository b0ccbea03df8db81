// Kuhn and Leduc poker, built from their rules. The leader is the first player, and payoffs are chips won.
import { chance, decision, type Game, type GameNode, terminal } from "@atsg/core";

const PLAYERS = ["leader", "follower"] as const;

interface Rules {
  readonly deck: readonly string[];
  /** The size of a bet in each round. */
  readonly bets: readonly number[];
  readonly mostBets: number;
}

/** Kuhn (1950): three cards, and one round with one bet of 1. The first player's value is −1/18. */
export const kuhnPoker = (): Game => poker({ deck: ["J", "Q", "K"], bets: [1], mostBets: 1 });

/**
 * Southey et al. (2005): two cards of each of three ranks, and two rounds with up to two bets each, of 2 and
 * then of 4. A card is turned up between the rounds. The first player's value is −0.085606.
 */
export const leducPoker = (): Game =>
  poker({ deck: ["J", "J", "Q", "Q", "K", "K"], bets: [2, 4], mostBets: 2 });

/** Each player pays 1 and gets one card. A pair with the open card wins, and otherwise the higher card. */
function poker({ deck, bets, mostBets }: Rules): Game {
  const ranks = [...new Set(deck)];

  const deal = (dealt: string[], next: (cards: string[]) => GameNode): GameNode => {
    const count = (cards: readonly string[], rank: string): number =>
      cards.filter((card) => card === rank).length;
    const odds = ranks.map((rank) => (count(deck, rank) - count(dealt, rank)) / (deck.length - dealt.length));
    return chance(
      ...ranks.flatMap((rank, k) => (odds[k] > 0 ? [[odds[k], next([...dealt, rank])] as const] : [])),
    );
  };

  const showdown = (cards: string[], stake: number): GameNode => {
    const strength = (card: string): number => (card === cards[2] ? ranks.length : ranks.indexOf(card));
    const won = stake * Math.sign(strength(cards[0]) - strength(cards[1]));
    return terminal(won, 0 - won);
  };

  /** `stake` is what the player to move has paid, `moves` are this round's, and `past` those of earlier rounds. */
  const turn = (cards: string[], stake: number, past: string[], moves: string[]): GameNode => {
    const round = cards.length - 2;
    const mover = moves.length % 2;
    const placed = moves.filter((move) => move === "bet").length;
    const matched = placed > 0 ? stake + bets[round] : stake;
    const endRound = (last: string): GameNode =>
      round === bets.length - 1
        ? showdown(cards, matched)
        : deal(cards, (more) => turn(more, matched, [...past, ...moves, last, more.at(-1)!], []));
    const actions: Record<string, GameNode> =
      placed > 0
        ? { fold: mover === 0 ? terminal(-stake, stake) : terminal(stake, -stake), call: endRound("call") }
        : { check: moves.length === 0 ? turn(cards, stake, past, ["check"]) : endRound("check") };
    if (placed < mostBets) actions.bet = turn(cards, matched, past, [...moves, "bet"]);
    return decision(PLAYERS[mover], [cards[mover], ...past, ...moves].join(" "), actions);
  };

  return { root: deal([], (first) => deal(first, (both) => turn(both, 1, [], []))) };
}
