import { Node, type SourceFile } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const kinds = ["Forager", "Defender", "Scout"];

/** An assertion that only widens, and `as const`, claim nothing that could be false. */
function isUnproven(node: Node): boolean {
  if (!Node.isAsExpression(node) && !Node.isTypeAssertion(node)) return false;
  const claimed = node.getType();
  return claimed.isAny() || !node.getExpression().getType().isAssignableTo(claimed);
}

function assertsNothing({ sourceFiles }: { sourceFiles: SourceFile[] }) {
  const node = sourceFiles.map((file) => file.getFirstDescendant(isUnproven)).find(Boolean);
  const message = "This type assertion checks nothing when the program runs. Test the value instead.";
  return node && { message, node };
}

const memberHints = [
  "List the members in the README, and require no others. The name belongs to Bee.",
  "Members of an interface have no body: `interface IBell { readonly volume: number; ring(): string; }`",
];
const implementsHints = [
  "The class needs every member of its own capability, and must say which interface that is.",
  "The base class comes first: `class Torch extends Gadget implements ILight { … }`",
];
const argumentHints = [
  "Each parameter and result has just the type in the README.",
  "Look for `any`, `unknown`, `?`, and a parameter with no type.",
];
const predicateHints = [
  "A plain boolean tells the compiler nothing. The return type must say what true means.",
  "`function isBell(gadget: Gadget): gadget is Gadget & IBell { … }`",
];
const arrayHints = [
  "It takes any bees at all, and promises not to change the array.",
  "`function ringAll(gadgets: readonly Gadget[], times: number)`",
];
const nameHints = [
  "The constructor keeps the name just as it came.",
  "`constructor(readonly brand: string) {}` makes the property and fills it in.",
] as const;
const forageHints = [
  "Work the nectar out from this trip's flowers alone. The bee's name goes to Bee.",
  "A subclass with no constructor gets its base class's. One with a constructor calls `super(brand)`.",
];
const stingHints = [
  "Each bee counts its own stings. Look before you take one away: the last sting still gives true.",
  "A getter always shows the count as it is now: `get volume(): number { return this.level; }`",
];
const scoutHints = [
  "A scout gathers less than a Forager does. Compare what explore gives with the README, space for space.",
  "An inherited property is read like any other: `this.brand`",
];
const shapeHints = [
  "Look at every member of the interface: is it there, and does it hold the right kind of value?",
  '`"volume" in gadget && typeof gadget.volume === "number"` is true for a volume of 0 as well.',
];
const harvestHints = [
  "Ask your guard about each bee. Call forage once on those that pass, and skip the others.",
  "Inside `if (isBell(gadget)) { … }`, the compiler lets you call `gadget.ring()`.",
];
const findHints = [
  "The bee must pass your guard, and have a sting left too. Read the count, and do not call defend.",
  "`gadgets.filter(isBell).find((bell) => bell.volume > 5)` gives the first loud bell, or undefined.",
];

export default defineExercise({
  title: "Ask what it can do",

  structure: [
    theClass("Bee")
      .hasReadonly("name")
      .hint("Every bee has a name that others can read and nobody can change.", nameHints[1]),
    theInterface("IForager")
      .has("forage")
      .hint(...memberHints),
    theInterface("IDefender")
      .has("stingsLeft", "defend")
      .hint(...memberHints),
    theInterface("IDefender")
      .hasReadonly("stingsLeft")
      .hint("Others may read the count, but only the bee changes it.", "`readonly volume: number;`"),
    theInterface("IScout")
      .extends("IForager", "IDefender")
      .worth(2)
      .hint(
        "Inherit the two capabilities. Do not copy their members.",
        "Put commas between the bases: `interface IAlarm extends ILight, IBell { … }`",
      ),
    theInterface("IScout")
      .has("forage", "stingsLeft", "defend", "explore")
      .hint(...memberHints),
    ...kinds.map((name) =>
      theClass(name)
        .extends("Bee")
        .hint("It is a kind of bee, and inherits its name.", "`class Torch extends Gadget { … }`"),
    ),
    theClass("Forager")
      .implementsOnly("IForager", { not: "IDefender" })
      .hint(...implementsHints),
    theClass("Defender")
      .implementsOnly("IDefender", { not: "IForager" })
      .hint(...implementsHints),
    theClass("Scout")
      .implements("IScout")
      .hint(...implementsHints),
    theFunction("isForager")
      .isTypeGuardFor("IForager")
      .hint(...predicateHints),
    theFunction("isDefender")
      .isTypeGuardFor("IDefender")
      .hint(...predicateHints),
    theFunction("findDefender")
      .returns("IDefender")
      .hint(
        "Callers need to know what the bee can do, and not which class it is.",
        "`function findBell(gadgets: readonly Gadget[]): IBell | undefined { … }`",
      ),
    ...["isForager", "isDefender", "harvest", "findDefender"].map((name) =>
      theFunction(name)
        .neverNames(...kinds)
        .titled(`${name} names no kind of bee`)
        .hint(
          "A list of classes misses the kinds of bee that are not written yet. Ask what the bee can do.",
          "Look for one of the three classes in a type or after `instanceof`.",
        ),
    ),
    theCode()
      .satisfies("No type assertions", assertsNothing)
      .worth(2)
      .hint(
        "`as` only silences the compiler. Use `in` and `typeof` inside a guard, and the guard everywhere else.",
        'After `"ring" in gadget &&`, you may read `gadget.ring` with no assertion.',
      ),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    theTests("Bee takes a string and keeps it as one").hint(...argumentHints),
    theTests("IForager's method has the right types")
      .worth(2)
      .hint(...argumentHints),
    theTests("IDefender's members have the right types")
      .worth(2)
      .hint(...argumentHints),
    theTests("IScout's own method has the right types")
      .worth(2)
      .hint(...argumentHints),
    ...kinds.map((name) => theTests(`${name} has the right types`).hint(...argumentHints)),
    ...["isForager", "isDefender"].map((name) =>
      theTests(`${name} takes any bee and narrows it`)
        .worth(3)
        .hint(...predicateHints),
    ),
    theTests("harvest takes a readonly array of bees and a number")
      .worth(2)
      .hint(...arrayHints),
    theTests("findDefender takes a readonly array and may find nobody")
      .worth(2)
      .hint(
        "Promise not to change the array, and warn callers that there may be no defender.",
        "`function findBell(gadgets: readonly Gadget[]): IBell | undefined { … }`",
      ),
    theTests("findDefender promises no more than an IDefender")
      .worth(2)
      .hint(
        "Left to itself, the compiler infers all that it knows about the bee. Write the return type out.",
        "A function declared to return `IBell | undefined` may return a `Gadget & IBell`, with no cast.",
      ),
    theHiddenTests("the capabilities refuse missing arguments").hint(...argumentHints),
    theHiddenTests("harvest refuses other wrong arguments").hint(...argumentHints),
    theHiddenTests("findDefender refuses other wrong arguments").hint(...argumentHints),
  ],

  behaviour: [
    theTests("a Forager gathers 3 drops a flower").hint(...forageHints),
    theTests("a Bee keeps its name").hint(...nameHints),
    theTests("a Defender stings until it has none left").hint(...stingHints),
    theTests("a Scout forages and explores").hint(...scoutHints),
    theTests("a Scout has one sting").hint(...stingHints),
    theTests("isForager judges by shape").hint(...shapeHints),
    theTests("isDefender judges by shape").hint(...shapeHints),
    theTests("harvest adds up the foragers' nectar").hint(...harvestHints),
    theTests("findDefender finds the first that can sting").hint(...findHints),

    theHiddenTests("Bees with other names").hint(
      "Each bee keeps its own name, exactly as it was given.",
      ...nameHints,
    ),
    theHiddenTests("a Forager on other trips")
      .worth(3)
      .hint("One rule serves any number of flowers, on every trip.", ...forageHints),
    theHiddenTests("Defenders with other numbers of stings")
      .worth(5)
      .hint(
        "A defender may start with any number of stings, and each has a count of its own.",
        ...stingHints,
      ),
    theHiddenTests("Scouts on other trips")
      .worth(4)
      .hint("The rules are the same for any name, any place and any number of flowers.", ...scoutHints),
    theHiddenTests("each Scout has a sting of its own")
      .worth(2)
      .hint("Make two scouts, and let one of them sting several times. Look at both counts.", ...stingHints),
    theHiddenTests("isForager with other bees")
      .worth(6)
      .hint(
        "Only the type of forage counts: not where it is declared, nor what the bee's class is called.",
        ...shapeHints,
      ),
    theHiddenTests("isDefender with other bees")
      .worth(7)
      .hint(
        "Only the types of the two members count: not where they are declared, nor what the bee's class is called.",
        ...shapeHints,
      ),
    theHiddenTests("harvest in other hives")
      .worth(6)
      .hint(
        "Any bee that can forage goes on just one trip, whatever its class and however many flowers there are.",
        ...harvestHints,
      ),
    theHiddenTests("findDefender in other hives")
      .worth(7)
      .hint(
        "The first bee that can sting may stand anywhere in the hive, and be of any class.",
        ...findHints,
      ),
  ],
});
