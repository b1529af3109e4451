import { seededRandom } from "typegrade/testing";
import { expect, test } from "vitest";
import { deal, Guest, PartyRobot } from "../src/index";
import { FakePlayer } from "../tests/helpers";

/** Five cards or more, one of them twice. */
function someCards(label: string): string[] {
  const random = seededRandom(label);
  const cards = Array.from({ length: random.integer(3, 8) }, () => random.word());
  return random.shuffled([...cards, random.pick(cards), `10 of ♥ $& ${random.word()}`]);
}

test("the card player with other decks", () => {
  const decks = [someCards("first deck"), someCards("second deck"), someCards("one card").slice(0, 1)];
  const players = decks.map((deck) => new Guest("Cy", [...deck]).asCardPlayer());
  expect(players.map((player, index) => decks[index].map(() => player.draw()))).toEqual(decks);
});

test("a deck that runs out throws and changes nothing", () => {
  const deck = someCards("runs out");
  const guest = new Guest("Cy", [...deck]);
  const player = guest.asCardPlayer();
  for (const _ of deck) player.draw();
  const picture = guest.asArtist().draw();
  expect(() => player.draw()).toThrow(RangeError);
  expect(() => guest.asCardPlayer().draw()).toThrow(RangeError);
  expect(guest.asCardPlayer().cardsLeft).toBe(0);
  expect(guest.asArtist().draw()).toBe(picture);
});

test("guests made from one array share nothing", () => {
  const cards = someCards("shared");
  const deck = [...cards];
  const guests = [new Guest("Cy", deck), new Guest("Di", deck)];
  guests[0].asCardPlayer().draw();
  expect(deck).toEqual(cards);
  deck.fill("joker");
  const player = guests[1].asCardPlayer();
  expect(cards.map(() => player.draw()).sort()).toEqual([...cards].sort());
});

test("the artist with other guests and cards", () => {
  const random = seededRandom("artist");
  for (const name of [random.word(), `Zoë ${random.word()}`]) {
    const deck = someCards(name);
    const guest = new Guest(name, [...deck]);
    const [artist, player] = [guest.asArtist(), guest.asCardPlayer()];
    expect(artist.draw()).toBe(`${name} draws a blank`);
    player.draw();
    for (const _ of deck.slice(1)) {
      const picture = `${name} draws the ${player.draw()}`;
      expect([artist.draw(), guest.asArtist().draw()]).toEqual([picture, picture]);
    }
  }
});

test("cardsLeft through many views", () => {
  const random = seededRandom("cardsLeft");
  const deck = someCards("many views");
  const guest = new Guest(random.word(), [...deck]);
  const views = [guest.asCardPlayer()];
  for (let left = deck.length - 1; left >= 0; left--) {
    random.pick(views).draw();
    guest.asArtist().draw();
    views.push(guest.asCardPlayer());
    expect(views.map((view) => view.cardsLeft)).toEqual(views.map(() => left));
  }
});

test("picturesDrawn through many views", () => {
  const random = seededRandom("picturesDrawn");
  for (const deck of [someCards("pictures"), someCards("more pictures")]) {
    const guest = new Guest(random.word(), [...deck]);
    const views = [guest.asArtist()];
    for (let pictures = 1; pictures <= deck.length; pictures++) {
      random.pick(views).draw();
      guest.asCardPlayer().draw();
      views.push(guest.asArtist());
      expect(views.map((view) => view.picturesDrawn)).toEqual(views.map(() => pictures));
    }
  }
});

test("the robot with other signs", () => {
  const random = seededRandom("signs");
  for (const cups of [0, random.integer(6, 99)]) {
    const robot = new PartyRobot(cups);
    for (const text of [
      random.word(),
      "",
      "0",
      String(random.integer(4, 99)),
      ` Café $& ${random.word()} `,
    ]) {
      expect(robot.draw(text)).toBe(`*** ${text} ***`);
    }
    expect(robot.cupsLeft).toBe(cups);
  }
});

test("the robot with other amounts", () => {
  const random = seededRandom("amounts");
  const [first, rest] = [random.integer(6, 50), random.integer(6, 50)];
  const robots = [rest, rest + 1, rest + 70].map((last) => ({ last, robot: new PartyRobot(first + rest) }));
  for (const { last, robot } of robots) {
    expect([robot.draw(0), robot.cupsLeft]).toEqual([0, first + rest]);
    expect([robot.draw(first), robot.cupsLeft]).toEqual([first, rest]);
    expect([robot.draw(last), robot.cupsLeft]).toEqual([rest, 0]);
    expect([robot.draw(1), robot.cupsLeft]).toEqual([0, 0]);
  }
});

test("deal with other counts", () => {
  const cards = someCards("deal");
  for (let count = 0; count <= cards.length; count++) {
    const player = new FakePlayer(cards);
    expect(deal(player, count)).toEqual(cards.slice(0, count));
    expect(player.cardsLeft).toBe(cards.length - count);
  }
});

test("deal with other decks that run out", () => {
  for (const cards of [[], someCards("too few")]) {
    for (const extra of [1, 40]) {
      const player = new FakePlayer(cards);
      expect(deal(player, cards.length + extra)).toEqual(cards);
      expect(player.emptyDraws).toBe(0);
    }
  }
});
