import type { IArtist, ICardPlayer } from "./roles";

interface State {
  cards: readonly string[];
  subject: string;
  pictures: number;
}

export default class Person {
  private readonly state: State;

  constructor(
    private readonly nickname: string,
    cards: readonly string[],
  ) {
    this.state = { cards: [...cards], subject: "a blank", pictures: 0 };
  }

  asArtist(): IArtist {
    const { state, nickname } = this;
    return {
      get picturesDrawn() {
        return state.pictures;
      },
      draw() {
        state.pictures++;
        return `${nickname} draws ${state.subject}`;
      },
    };
  }

  asCardPlayer(): ICardPlayer {
    const { state } = this;
    return {
      get cardsLeft() {
        return state.cards.length;
      },
      draw() {
        if (state.cards.length < 1) throw new RangeError("The deck is empty");
        const [top, ...rest] = state.cards;
        state.cards = rest;
        state.subject = `the ${top}`;
        return top;
      },
    };
  }
}

export function dealCards<Player extends ICardPlayer>(player: Player, count: number): string[] {
  let cards: string[] = [];
  for (let left = count; left > 0 && player.cardsLeft !== 0; left--) cards = cards.concat(player.draw());
  return cards;
}
