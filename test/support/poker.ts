// Kuhn and Leduc poker, built from their rules. The leader is the first player, and payoffs are chips won.
import { chance, decision, terminal } from "@atsg/core";

const PLAYERS = ["leader", "follower"];

/** Kuhn (1950): three cards, and one round with one bet of 1. The first player's value is −1/18. */
export const kuhnPoker = () => poker({ deck: ["J", "Q", "K"], bets: [1], mostBets: 1 });

/**
 * Southey et al. (2005): two cards of each of three ranks, and two rounds with up to two bets each, of 2 and
 * then of 4. A card is turned up between the rounds. The first player's value is −0.085606.
 */
export const leducPoker = () => poker({ deck: ["J", "J", "Q", "Q", "K", "K"], bets: [2, 4], mostBets: 2 });

/** Each player pays 1 and gets one card. A pair with the open card wins, and otherwise the higher card. */
function poker({ deck, bets, mostBets }) {
  const ranks = [...new Set(deck)];

  const deal = (dealt, next) => {
    const count = (cards, rank) => cards.filter((card) => card === rank).length;
    const odds = ranks.map((rank) => (count(deck, rank) - count(dealt, rank)) / (deck.length - dealt.length));
    return chance(...ranks.flatMap((rank, k) => (odds[k] > 0 ? [[odds[k], next([...dealt, rank])]] : [])));
  };

  const showdown = (cards, stake) => {
    const strength = (card) => (card === cards[2] ? ranks.length : ranks.indexOf(card));
    const won = stake * Math.sign(strength(cards[0]) - strength(cards[1]));
    return terminal(won, 0 - won);
  };

  /** `stake` is what the player to move has paid, `moves` are this round's, and `past` those of earlier rounds. */
  const turn = (cards, stake, past, moves) => {
    const round = cards.length - 2;
    const mover = moves.length % 2;
    const placed = moves.filter((move) => move === "bet").length;
    const matched = placed > 0 ? stake + bets[round] : stake;
    const endRound = (last) =>
      round === bets.length - 1
        ? showdown(cards, matched)
        : deal(cards, (more) => turn(more, matched, [...past, ...moves, last, more.at(-1)], []));
    const actions =
      placed > 0
        ? { fold: mover === 0 ? terminal(-stake, stake) : terminal(stake, -stake), call: endRound("call") }
        : { check: moves.length === 0 ? turn(cards, stake, past, ["check"]) : endRound("check") };
    if (placed < mostBets) actions.bet = turn(cards, matched, past, [...moves, "bet"]);
    return decision(PLAYERS[mover], [cards[mover], ...past, ...moves].join(" "), actions);
  };

  return { root: deal([], (first) => deal(first, (both) => turn(both, 1, [], []))) };
}
