/** The colours, as CSS variables. Blue is the leader and red the follower; shape or text always says the same. */
export const TOKENS = `
:root { --ink: #1c2330; --muted: #535e70; --rule: #d9dee6; --edge: #b4bdcb; --ground: #f4f6f9;
  --leader: #1d5bbf; --leader-tint: #e6eefc; --follower: #b93413; --follower-tint: #fdece6;
  --target: #8a6400; --target-tint: #fff3cd; --good: #17703f; --radius: .5rem; color-scheme: light; }
`;
