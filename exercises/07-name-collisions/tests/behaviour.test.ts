import { describe, expect, test } from "vitest";
import { deal, Guest, PartyRobot } from "../src/index";
import { FakePlayer } from "./helpers";
import { expectGuestToDrawACard } from "./main-job";

test("the card player draws from the top of the deck", () => {
  expectGuestToDrawACard();
  const player = new Guest("Ada", ["ace", "king"]).asCardPlayer();
  expect(player.draw()).toBe("ace");
  expect(player.draw()).toBe("king");
});

test("an empty deck throws a RangeError", () => {
  expect(() => new Guest("Bo", ["ace", "king"]).asCardPlayer().draw(), "with cards left").not.toThrow();
  const player = new Guest("Ada", []).asCardPlayer();
  expect(() => player.draw()).toThrow(RangeError);
  expect(player.cardsLeft).toBe(0);
});

describe("a guest keeps a deck of its own", () => {
  test("drawing leaves the caller's array alone", () => {
    const deck = ["ace", "king"];
    new Guest("Ada", deck).asCardPlayer().draw();
    expect(deck).toEqual(["ace", "king"]);
    expectGuestToDrawACard();
  });

  test("changing the caller's array leaves the guest alone", () => {
    const deck = ["ace", "king"];
    const ada = new Guest("Ada", deck);
    deck.push("joker");
    expect(ada.asCardPlayer().cardsLeft).toBe(2);
  });
});

test("the artist draws the last card", () => {
  const ada = new Guest("Ada", ["ace", "king"]);
  const artist = ada.asArtist();
  expect(artist.draw(), "before any card").toBe("Ada draws a blank");
  const card = ada.asCardPlayer().draw();
  expect(artist.draw(), "after one card").toBe(`Ada draws the ${card}`);
  expect(ada.asCardPlayer().cardsLeft, "a picture takes no card").toBe(1);
});

test("cardsLeft is up to date in every view", () => {
  const ada = new Guest("Ada", ["ace", "king"]);
  const earlier = ada.asCardPlayer();
  expect(earlier.cardsLeft, "at first").toBe(2);
  ada.asCardPlayer().draw();
  expect(earlier.cardsLeft, "a view from before the draw").toBe(1);
  expect(ada.asCardPlayer().cardsLeft, "a view from after the draw").toBe(1);
});

test("picturesDrawn is up to date in every view", () => {
  const ada = new Guest("Ada", ["ace", "king"]);
  const earlier = ada.asArtist();
  expect(earlier.picturesDrawn, "at first").toBe(0);
  ada.asArtist().draw();
  expect(earlier.picturesDrawn, "a view from before the picture").toBe(1);
  expect(ada.asArtist().picturesDrawn, "a view from after the picture").toBe(1);
  expect(new Guest("Bo", []).asArtist().picturesDrawn, "another guest").toBe(0);
});

test("the robot turns text into a sign", () => {
  const robot = new PartyRobot(5);
  expect(robot.draw("Welcome")).toBe("*** Welcome ***");
  expect(robot.draw("3")).toBe("*** 3 ***");
  expect(robot.cupsLeft, "a sign takes no lemonade").toBe(5);
});

test("the robot pours until it runs dry", () => {
  const robot = new PartyRobot(5);
  expect(robot.draw(2), "2 cups of 5").toBe(2);
  expect(robot.cupsLeft).toBe(3);
  expect(robot.draw(4), "4 cups, with only 3 left").toBe(3);
  expect(robot.cupsLeft).toBe(0);
});

test("deal draws the cards asked for", () => {
  const player = new FakePlayer(["two", "three", "four"]);
  expect(deal(player, 2)).toEqual(["two", "three"]);
  expect(player.cardsLeft).toBe(1);
});

test("deal stops when the cards run out", () => {
  const player = new FakePlayer(["two"]);
  expect(deal(player, 5)).toEqual(["two"]);
  expect(player.emptyDraws, "draws from the empty deck").toBe(0);
});
