import { type Type, ts } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

function hasNoPublicDraw({ type }: { type: Type }) {
  const node = type
    .getProperty("draw")
    ?.getDeclarations()
    .find((each) => !(each.getCombinedModifierFlags() & ts.ModifierFlags.NonPublicAccessibilityModifier));
  const message = "Guest has a public draw, and a caller cannot tell whether it means a picture or a card.";
  return node && { message, node };
}

const memberHints = [
  "List the members in the README, and require no others.",
  "Members of an interface have no body: `interface IBusiness { readonly isOpen: boolean; open(): string; }`",
];
const readonlyHints = [
  "Others may read the count, but only drawing changes it.",
  "`readonly isOpen: boolean;`",
];
const argumentHints = [
  "Each parameter and result has just the type in the README.",
  "Look for `any`, `unknown`, `?`, and a `|` that lets in another interface's argument.",
];
const viewHints = [
  "The method returns an object that has both members of the interface.",
  'Write the return type, and the compiler checks the object: `asTill(): ITill { return { open: () => "Locked" }; }`',
] as const;
const overloadHints = [
  "One signature with `|` cannot say which argument gives which result. List the two calls above the body.",
  "An overload ends in `;` and has no body: `set(hour: number): number;`",
];
const topCardHints = [
  "The first card of the array is drawn first, and is then gone from that guest's deck.",
  "`queue.shift()` removes and returns the first item. `pop()` takes the last.",
];
const emptyDeckHints = [
  "Look for an empty deck first, and throw before anything is changed, the last card included.",
  '`if (this.stock === 0) throw new RangeError("Sold out");`',
];
const copyHints = [
  "Keeping the array that you were given shares it with the caller. Copy it in the constructor.",
  "`[...prices]` is a new array with the same items.",
];
const artistHints = [
  "The card player notes its card in the guest. The artist looks there each time that it draws.",
  "In an object's method, `this` is that object. Use an arrow, or `const shop = this;` beforehand.",
];
const liveHints = [
  "Keep the count in the guest and not in a view, and read it every time that it is asked for.",
  "`isOpen: shop.trading` copies the value once. `get isOpen() { return shop.trading; }` stays up to date.",
];
const signHints = [
  "Go by the argument's type, not by what it looks like. There is one space on each side of the text.",
  '`typeof value === "string"` is true for "3" and for "".',
];
const pourHints = [
  "Work out how many cups can be poured. Take that many away, and return that many.",
  "`Math.min(a, b)` gives the smaller of two numbers.",
];
const dealHints = [
  "Call the player's draw once for each card, and collect the results in order.",
  "`basket.push(item)` adds to the end of an array.",
];
const runOutHints = [
  "Look at cardsLeft before each draw. It goes down as you draw.",
  "A loop can have two reasons to stop: `while (sold < wanted && shop.isOpen) { … }`",
];

export default defineExercise({
  title: "One word, two meanings",

  structure: [
    ...Object.entries({ IArtist: "picturesDrawn", ICardPlayer: "cardsLeft", IDrinksTap: "cupsLeft" }).flatMap(
      ([name, count]) => [
        theInterface(name)
          .has("draw", count)
          .worth(2)
          .hint(...memberHints),
        theInterface(name)
          .hasReadonly(count)
          .hint(...readonlyHints),
      ],
    ),
    theInterface("ISignWriter")
      .has("draw")
      .hint(...memberHints),
    theClass("Guest")
      .has("asArtist", "asCardPlayer")
      .worth(3)
      .hint("A guest has one method for each view.", viewHints[1]),
    theClass("Guest")
      .satisfies("Guest has no public draw", hasNoPublicDraw)
      .needs("Guest has asArtist and asCardPlayer")
      .worth(2)
      .hint(
        "Only the views have a draw. Guest itself implements neither interface.",
        "Give helpers names of their own: `private openTill(): string { … }`",
      ),
    theClass("PartyRobot")
      .implements("ISignWriter", "IDrinksTap")
      .worth(4)
      .hint(
        "Name both interfaces. Then draw needs two overloads with no body, and one body that serves both.",
        "`class Clock implements IHourHand, IZoned`, with `set(hour: number): number;` and `set(zone: string): string;` above the body.",
      ),
    theFunction("deal")
      .takes("ICardPlayer")
      .worth(2)
      .hint(
        "The caller picks the view. deal needs only the interface.",
        "`function cashUp(till: ITill) { … }`",
      ),
    theFunction("deal")
      .neverNames("Guest")
      .titled("deal does not name Guest")
      .hint("Not every card player is a guest.", "Look for Guest in a type or after `instanceof`."),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    ...[
      "IArtist's members have the right types",
      "ICardPlayer's members have the right types",
      "ISignWriter draws text only",
      "IDrinksTap draws cups only",
    ].map((title) =>
      theTests(title)
        .worth(2)
        .hint(...argumentHints),
    ),
    theTests("Guest takes a name and a readonly deck")
      .worth(2)
      .hint(
        "The name and the cards are strings. Promise not to change the caller's array.",
        "`constructor(owner: string, prices: readonly number[])`",
      ),
    theTests("asArtist gives an IArtist")
      .worth(2)
      .hint(...viewHints),
    theTests("asCardPlayer gives an ICardPlayer")
      .worth(2)
      .hint(...viewHints),
    theTests("PartyRobot is made from a number").hint(...argumentHints),
    theTests("the robot's draw gives the type that it was given")
      .worth(4)
      .hint(...overloadHints),
    theTests("deal takes a player and a number, and gives strings")
      .worth(2)
      .hint(...argumentHints),
    theHiddenTests("the sign writer and the tap need their arguments").hint(...argumentHints),
    theHiddenTests("the robot's draw refuses other arguments")
      .worth(2)
      .hint(...argumentHints),
    theHiddenTests("deal refuses other arguments").hint(...argumentHints),
  ],

  behaviour: [
    theTests("the card player draws from the top of the deck").hint(...topCardHints),
    theTests("an empty deck throws a RangeError").hint(...emptyDeckHints),
    theTests("a guest keeps a deck of its own").hint(...copyHints),
    theTests("the artist draws the last card").hint(...artistHints),
    theTests("cardsLeft is up to date in every view").hint(...liveHints),
    theTests("picturesDrawn is up to date in every view").hint(...liveHints),
    theTests("the robot turns text into a sign").hint(...signHints),
    theTests("the robot pours until it runs dry").hint(...pourHints),
    theTests("deal draws the cards asked for").hint(...dealHints),
    theTests("deal stops when the cards run out").hint(...runOutHints),

    theHiddenTests("the card player with other decks")
      .worth(4)
      .hint("Each guest draws its own deck from first to last, whatever the cards are.", ...topCardHints),
    theHiddenTests("a deck that runs out throws and changes nothing")
      .worth(3)
      .hint(
        "A deck can also become empty by drawing. A refused draw then leaves the last card as it was.",
        ...emptyDeckHints,
      ),
    theHiddenTests("guests made from one array share nothing")
      .worth(3)
      .hint(
        "Make two guests from one array. Neither they nor the array may affect each other.",
        ...copyHints,
      ),
    theHiddenTests("the artist with other guests and cards")
      .worth(6)
      .hint(
        "Every picture shows that guest's latest card, however many cards and pictures came before.",
        ...artistHints,
      ),
    theHiddenTests("cardsLeft through many views")
      .worth(4)
      .hint("Any number of views may draw, in any order, and all must show the same count.", ...liveHints),
    theHiddenTests("picturesDrawn through many views")
      .worth(4)
      .hint(
        "Every picture counts, from any view, with or without a card. Cards do not change the count.",
        ...liveHints,
      ),
    theHiddenTests("the robot with other signs")
      .worth(5)
      .hint("Every string makes a sign, unchanged, however much lemonade is left.", ...signHints),
    theHiddenTests("the robot with other amounts")
      .worth(5)
      .hint(
        "One rule serves every amount, whatever is left, and each robot has its own lemonade.",
        ...pourHints,
      ),
    theHiddenTests("deal with other counts")
      .worth(3)
      .hint("count may be any whole number from 0 up. Draw no card that you do not return.", ...dealHints),
    theHiddenTests("deal with other decks that run out")
      .worth(3)
      .hint("The deck may have any number of cards at the start, even none.", ...runOutHints),
  ],
});
