/** A card player that is not a view of your Guest, so deal is tested apart from it. */
export class FakePlayer {
  /** How often draw was called with no cards left. */
  emptyDraws = 0;
  private readonly cards: string[];

  constructor(cards: readonly string[]) {
    this.cards = [...cards];
  }

  get cardsLeft(): number {
    return this.cards.length;
  }

  draw(): string {
    const card = this.cards.shift();
    if (card !== undefined) return card;
    this.emptyDraws += 1;
    throw new RangeError("draw() was called with no cards left.");
  }
}
