import { describe, expect, test } from "vitest";
import { Bee, Defender, Forager, findDefender, harvest, isDefender, isForager, Scout } from "../src/index";
import { strangeAllRounder, strangeBee, strangeDefender, strangeForager } from "./helpers";
import { expectForagerToGather, expectSomeBeeToWork } from "./main-job";

test("a Bee keeps its name", () => {
  expect(new Bee("Bo").name).toBe("Bo");
  expectSomeBeeToWork();
});

test("a Forager gathers 3 drops a flower", () => {
  expectForagerToGather();
  const fay = new Forager("Fay");
  expect(fay.name).toBe("Fay");
  expect(fay.forage(10)).toBe(30);
  expect(fay.forage(2), "a second trip").toBe(6);
});

test("a Defender stings until it has none left", () => {
  const dot = new Defender("Dot", 2);
  expect(dot.name).toBe("Dot");
  expect(dot.stingsLeft, "stingsLeft at first").toBe(2);
  expect([dot.defend(), dot.defend(), dot.defend()], "three calls of defend()").toEqual([true, true, false]);
  expect(dot.stingsLeft, "stingsLeft at the end").toBe(0);
});

test("a Scout forages and explores", () => {
  const sam = new Scout("Sam");
  expect(sam.name).toBe("Sam");
  expect(sam.forage(10)).toBe(10);
  expect(sam.explore("the orchard")).toBe("Sam found the orchard");
});

test("a Scout has one sting", () => {
  const sam = new Scout("Sam");
  expect(sam.stingsLeft, "stingsLeft at first").toBe(1);
  expect([sam.defend(), sam.defend()], "two calls of defend()").toEqual([true, false]);
  expect(sam.stingsLeft, "stingsLeft at the end").toBe(0);
});

test("isForager judges by shape", () => {
  const forager = strangeForager(5);
  expect(isForager(forager), "a new kind of bee with a forage method").toBe(true);
  expect(forager.trips, "the trips that isForager sent it on").toEqual([]);
  expect(isForager(new Bee("Bo")), "a plain Bee").toBe(false);
  expect(isForager(strangeBee({ forage: "clover" })), "a bee whose forage is text").toBe(false);
});

test("isDefender judges by shape", () => {
  const defend = () => true;
  expect(isDefender(strangeDefender(2)), "a new kind of bee with both members").toBe(true);
  expect(isDefender(strangeDefender(0)), "a defender with no stings left").toBe(true);
  expect(isDefender(new Bee("Bo")), "a plain Bee").toBe(false);
  expect(isDefender(strangeBee({ defend })), "a bee with no stingsLeft").toBe(false);
  expect(isDefender(strangeBee({ defend, stingsLeft: "two" })), "stingsLeft is text").toBe(false);
  expect(isDefender(strangeBee({ defend: "yes", stingsLeft: 2 })), "defend is text").toBe(false);
});

describe("harvest adds up the foragers' nectar", () => {
  test("a mixed hive", () => {
    const forager = strangeForager(5);
    expect(harvest([new Bee("Bo"), forager, strangeDefender(2), strangeForager(7)], 10)).toBe(12);
    expect(forager.trips, "one trip, to 10 flowers").toEqual([10]);
  });

  test("a bee that can defend as well", () => {
    expect(harvest([strangeAllRounder(5, 1), strangeForager(7)], 10)).toBe(12);
  });

  test("an empty hive", () => {
    expect(harvest([], 10)).toBe(0);
  });
});

describe("findDefender finds the first that can sting", () => {
  test("a mixed hive", () => {
    const ready = strangeDefender(1);
    expect(findDefender([new Bee("Bo"), strangeDefender(0), ready, strangeDefender(2)])).toBe(ready);
    expect(ready.stingsLeft, "its stings after it was found").toBe(1);
  });

  test("a bee that can forage as well", () => {
    const ready = strangeAllRounder(5, 1);
    expect(findDefender([strangeDefender(0), ready, strangeDefender(2)])).toBe(ready);
  });

  test("stings alone do not make a defender", () => {
    expect(findDefender([strangeBee({ stingsLeft: 2 })]), "a bee with no defend method").toBeUndefined();
  });

  test("nobody can sting", () => {
    expect(findDefender([strangeForager(5), strangeDefender(0)])).toBeUndefined();
  });
});
