/** A player's pure strategies, each naming an action at the infosets that his own moves do not rule out. */
export function pureStrategies(game, player) {
  const extend = (strategy, nodes) => {
    const open = [...nodes];
    while (open.length > 0) {
      const node = open.pop();
      if (node.kind === "terminal") continue;
      if (node.player !== player) {
        open.push(...(node.actions ?? node.probabilities).map((_, move) => node.child(move)));
      } else if (Object.hasOwn(strategy, node.infoset)) {
        open.push(node.child(node.actions.indexOf(strategy[node.infoset])));
      } else {
        return node.actions.flatMap((action) =>
          extend({ ...strategy, [node.infoset]: action }, [...open, node]),
        );
      }
    }
    return [strategy];
  };
  return extend({}, [game.root]);
}
