/** A number for each player. */
export interface Payoffs {
  readonly leader: number;
  readonly follower: number;
}
