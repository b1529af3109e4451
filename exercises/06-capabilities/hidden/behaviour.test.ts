import { seededRandom } from "typegrade/testing";
import { expect, test } from "vitest";
import { Bee, Defender, Forager, findDefender, harvest, isDefender, isForager, Scout } from "../src/index";
import { strangeAllRounder, strangeBee, strangeDefender, strangeForager } from "../tests/helpers";
import { expectSomeBeeToWork } from "../tests/main-job";

const NOT_FUNCTIONS = [undefined, null, 7, true, "function", {}];
const NOT_NUMBERS = [undefined, null, "3", true, [2], () => 2];

/** Bees with just these members, whose classes have the same names as the answer's. Only their shape may count. */
function namesakes<Members extends object>(members: Members) {
  const kinds = [
    Bee,
    class Forager extends Bee {},
    class Defender extends Bee {},
    class Scout extends Bee {},
  ];
  return kinds.map((Kind) => Object.assign(new Kind("Namesake"), members));
}

test("Bees with other names", () => {
  const random = seededRandom("names");
  const names = [random.word(), ` Zoë ${random.word()} `, ""];
  expect(names.map((name) => new Bee(name)).map((bee) => bee.name)).toEqual(names);
  expectSomeBeeToWork();
});

test("a Forager on other trips", () => {
  const random = seededRandom("forager");
  const name = random.word();
  const bee = new Forager(name);
  for (const flowers of [random.integer(11, 99), 0, 1, random.integer(100, 9999)]) {
    expect(bee.forage(flowers)).toBe(flowers * 3);
  }
  expect(bee.name).toBe(name);
});

test("Defenders with other numbers of stings", () => {
  const random = seededRandom("defender");
  const hive = [0, 1, random.integer(3, 9), random.integer(10, 30)].map((stings) => {
    const name = random.word();
    return { name, stings, bee: new Defender(name, stings) };
  });
  for (const { name, stings, bee } of hive) {
    expect(bee.name).toBe(name);
    for (let left = stings; left > 0; left--) {
      expect(bee.stingsLeft).toBe(left);
      expect(bee.defend()).toBe(true);
    }
    expect([bee.defend(), bee.defend(), bee.stingsLeft]).toEqual([false, false, 0]);
  }
});

test("Scouts on other trips", () => {
  const random = seededRandom("scout");
  for (const name of [random.word(), `Zoë ${random.word()}`]) {
    const bee = new Scout(name);
    for (const flowers of [random.integer(11, 99), 0, 1]) expect(bee.forage(flowers)).toBe(flowers);
    for (const place of [random.word(), ` Café $& ${random.word()} `]) {
      expect(bee.explore(place)).toBe(`${name} found ${place}`);
    }
  }
});

test("each Scout has a sting of its own", () => {
  const random = seededRandom("stings");
  for (const bee of Array.from({ length: 3 }, () => new Scout(random.word()))) {
    expect(bee.stingsLeft).toBe(1);
    expect([bee.defend(), bee.defend(), bee.defend(), bee.stingsLeft]).toEqual([true, false, false, 0]);
  }
});

test("isForager with other bees", () => {
  const random = seededRandom("isForager");
  class Bumblebee extends Bee {
    forage(): number {
      throw new Error("A guard only looks.");
    }
  }
  expect(isForager(new Bumblebee(random.word())), "a method of the class").toBe(true);
  expect(isForager(strangeBee({ forage: () => 0 })), "a function in a field").toBe(true);
  expect(isForager(strangeAllRounder(4, 1)), "a bee that can defend as well").toBe(true);
  expect(isForager(strangeDefender(random.integer(1, 9)))).toBe(false);
  expect(isForager(new Bee("Forager"))).toBe(false);
  for (const bee of namesakes({ forage: () => 0 }))
    expect(isForager(bee), "whatever its class is called").toBe(true);
  for (const bee of namesakes({})) expect(isForager(bee), "whatever its class is called").toBe(false);
  for (const forage of NOT_FUNCTIONS) expect(isForager(strangeBee({ forage }))).toBe(false);
});

test("isDefender with other bees", () => {
  const random = seededRandom("isDefender");
  const stings = random.integer(3, 99);
  class Soldier extends Bee {
    get stingsLeft(): number {
      return stings;
    }
    defend(): boolean {
      throw new Error("A guard only looks.");
    }
  }
  expect(isDefender(new Soldier(random.word())), "a getter and a method of the class").toBe(true);
  for (const left of [0, 1, stings]) expect(isDefender(strangeDefender(left))).toBe(true);
  expect(isDefender(strangeAllRounder(4, stings)), "a bee that can forage as well").toBe(true);
  expect(isDefender(strangeForager(stings))).toBe(false);
  expect(isDefender(strangeBee({ stingsLeft: stings }))).toBe(false);
  expect(isDefender(strangeBee({ defend: () => false }))).toBe(false);
  for (const bee of namesakes({ defend: () => true, stingsLeft: stings }))
    expect(isDefender(bee), "whatever its class is called").toBe(true);
  for (const bee of namesakes({})) expect(isDefender(bee), "whatever its class is called").toBe(false);
  for (const defend of NOT_FUNCTIONS) {
    expect(isDefender(strangeBee({ defend, stingsLeft: stings }))).toBe(false);
  }
  for (const stingsLeft of NOT_NUMBERS) {
    expect(isDefender(strangeBee({ defend: () => true, stingsLeft }))).toBe(false);
  }
});

test("harvest in other hives", () => {
  const random = seededRandom("harvest");
  for (const count of [0, 1, random.integer(3, 9)]) {
    for (const flowers of [0, random.integer(11, 99)]) {
      const loads = Array.from({ length: count }, () => random.integer(20, 500));
      const foragers = loads.map((load, place) =>
        place % 2 === 0 ? strangeForager(load) : strangeAllRounder(load, 1),
      );
      const hive = random.shuffled([...foragers, new Bee(random.word()), strangeDefender(3)]);
      expect(harvest(Object.freeze(hive), flowers)).toBe(loads.reduce((sum, load) => sum + load, 0));
      expect(foragers.map(({ trips }) => trips)).toEqual(loads.map(() => [flowers]));
    }
  }
  const workers = namesakes({ forage: () => 7 });
  expect(harvest([...workers, ...namesakes({})], 10), "whatever their classes are called").toBe(
    7 * workers.length,
  );
});

test("findDefender in other hives", () => {
  const random = seededRandom("findDefender");
  const unable = [strangeDefender(0), strangeForager(4), new Bee("Bo"), strangeBee({ stingsLeft: 5 })];
  for (let place = 0; place <= unable.length; place++) {
    for (const stings of [1, random.integer(3, 9)]) {
      const ready = place % 2 === 0 ? strangeDefender(stings) : strangeAllRounder(4, stings);
      const before = random.shuffled(unable).slice(0, place);
      const hive = Object.freeze([...before, ready, strangeDefender(20), strangeDefender(1)]);
      expect(findDefender(hive)).toBe(ready);
      expect(ready.stingsLeft).toBe(stings);
    }
    expect(findDefender(unable.slice(0, place))).toBeUndefined();
  }
  for (const bee of namesakes({ defend: () => true, stingsLeft: 1 })) {
    expect(findDefender([...namesakes({ stingsLeft: 1 }), bee]), "whatever its class is called").toBe(bee);
  }
});
