import { Node, type Type } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
  theType,
} from "typegrade";

const declarationsOf = (type: Type | undefined, member: string) =>
  type?.getProperty(member)?.getDeclarations() ?? [];

/** The type that the student wrote for a property or a getter. One that is left to the compiler is not judged. */
function writtenType(declaration: Node): Node | undefined {
  if (Node.isGetAccessorDeclaration(declaration)) return declaration.getReturnTypeNode();
  return Node.isTyped(declaration) ? declaration.getTypeNode() : undefined;
}

/** Also true of a type that is cut from the class, such as `Omit<Emitter<T>, "emit">`. */
function comesFromAClass(node: Node): boolean {
  return declarationsOf(node.getType(), "subscribe").some((each) =>
    Node.isClassLikeDeclarationBase(each.getParent()),
  );
}

function showsAnEvent({ type }: { type: Type }) {
  const node = declarationsOf(type, "propertyChanged")
    .map(writtenType)
    .find((each) => each && comesFromAClass(each));
  return (
    node && { message: "This type comes from a class. Write IEvent, so that others can only listen.", node }
  );
}

const implementsHints = [
  "The class needs every member of the interface, and must also say which interface it follows.",
  "A class passes its type parameter on: `class Playlist<T> implements IQueue<T> { … }`",
] as const;
const listenerHints = [
  "subscribe takes a function of one T, and gives back a function of nothing.",
  "Both are function types: `schedule(job: (track: T) => void): () => void`",
];
const changeHints = [
  "Write one whole shape for each property, so that its name and its values' type go together.",
  '`{ kind: "track"; value: string } | { kind: "battery"; value: number }`',
];
const emitHints = [
  "Each emitter keeps its own list. subscribe adds to the end, and emit calls each function in it.",
  "An array of functions: `private readonly jobs: ((track: T) => void)[] = [];`",
];
const unsubscribeHints = [
  "Remove this one subscription. Positions shift as others leave, and one function may be there twice.",
  "Give each subscription an identity of its own: `const ticket = { job };` is unlike every other object.",
];
const duringHints = [
  "If a listener changes the list that your loop is walking, the loop skips or gains items.",
  "Walk a copy: `for (const job of [...this.jobs])`",
];
const propertyHints = [
  'Check the starting values, and that "eco" is turned into its number before it is kept.',
  "A setter keeps the value in a field with another name, such as `#volume`, or it would call itself.",
];
const fahrenheitHints = [
  "Work it out each time it is read. A field that is set once goes stale.",
  "`get minutes(): number { return this.#seconds / 60; }`",
];
const rangeHints = [
  "Check before you change anything. Both limits are allowed, and NaN is not.",
  "Every comparison with NaN is false, so `x < 1 || x > 9` lets it through. Use `Number.isNaN(x)` too.",
];
const announceHints = [
  "In each setter: note the old value, keep the new one, and only then announce both.",
  "Make one Emitter for each thermostat, and give out that same one every time.",
];
const sameHints = [
  "Announce only when the old and the new value differ, in both setters.",
  'Compare after "eco" has become a number.',
];
const saveHints = [
  "Start from a new, empty object on each call. The key is the id, and not the label.",
  "`lyrics[song.title] = song.words` uses the title's value as the key. A Map is not such an object.",
];
const restoreHints = [
  "0 is a real entry. `undefined` is not, and neither is a name that every object inherits.",
  '`if (words)` is false for "" and 0. `typeof words === "string"` asks just what you mean.',
];

export default defineExercise({
  title: "Properties, events and index signatures",

  structure: [
    theInterface("IEvent")
      .has("subscribe")
      .worth(2)
      .hint(
        "Whoever holds an event can listen to it, and do nothing else.",
        "A type parameter follows the name: `interface IQueue<T> { add(track: T): void; }`",
      ),
    theClass("Emitter")
      .implements("IEvent<T>")
      .titled("Emitter implements IEvent")
      .worth(2)
      .hint(...implementsHints),
    theType("ThermostatChange")
      .isExported()
      .hint(...changeHints),
    theInterface("IThermostat")
      .has("id", "label", "target", "fahrenheit", "propertyChanged")
      .worth(3)
      .hint(
        "List the five properties in the README, and require nothing else.",
        "A property has no ( ): `interface ISpeaker { playlist: string; }`",
      ),
    theInterface("IThermostat")
      .hasReadonly("id", "fahrenheit", "propertyChanged")
      .worth(2)
      .hint("Three of the properties can be read and not assigned.", "`readonly model: string;`"),
    theClass("Thermostat")
      .implements("IThermostat")
      .worth(2)
      .hint(implementsHints[0], "The clause goes after the name: `class Speaker implements ISpeaker { … }`"),
    ...[
      theInterface("IThermostat").satisfies("IThermostat shows its event as an IEvent", showsAnEvent),
      theClass("Thermostat").satisfies("Thermostat shows its event as an IEvent", showsAnEvent),
    ].map((check) =>
      check.hint(
        "Keep the Emitter to yourself, and show others the interface.",
        "`get upNext(): IQueue<Track> { return this.#playlist; }`",
      ),
    ),
    theInterface("ITargets")
      .satisfies("ITargets is an index signature and nothing else", ({ type }) => {
        const required = type.getProperties().find((member) => !member.isOptional());
        if (!type.getStringIndexType()) return "ITargets needs an index signature whose keys are strings.";
        return required && `ITargets also requires ${required.getName()}. Remove it.`;
      })
      .worth(2)
      .hint(
        "You cannot list the ids, so give one type to every name.",
        "`interface ILyrics { [title: string]: string | undefined; }`",
      ),
    ...["saveTargets", "restoreTargets"].map((name) =>
      theFunction(name)
        .takes("IThermostat")
        .worth(2)
        .hint(
          "Which type lets a caller pass any thermostats, even ones of another class?",
          "`function muteAll(speakers: readonly ISpeaker[]): void`",
        ),
    ),
    theFunction("saveTargets")
      .returns("ITargets")
      .hint(
        "Write the return type out.",
        "It goes after the parameters: `function loadLyrics(): ILyrics { … }`",
      ),
    theFunction("restoreTargets")
      .takes("ITargets")
      .hint("Name your interface as the second parameter's type.", "`function sing(lyrics: ILyrics): void`"),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    theTests("IEvent gives a listener a T, and gives back a function")
      .worth(3)
      .hint(...listenerHints),
    theTests("Emitter emits only a T")
      .worth(2)
      .hint(
        "One type parameter links what is emitted with what the listeners are given.",
        "`class Playlist<T> { add(track: T): void { … } }`",
      ),
    theTests("a change's property decides its values' types")
      .worth(3)
      .hint(...changeHints),
    theTests("IThermostat's id, label and fahrenheit have the right types")
      .worth(2)
      .hint(
        "They are properties, and label can be assigned.",
        "Look for `any`, `?`, ( ) and a stray `readonly`.",
      ),
    theTests("IThermostat's target accepts more than it gives")
      .worth(3)
      .hint(
        "A plain property has one type for both reading and assigning. This one needs two.",
        'In the interface: `get volume(): number; set volume(value: number | "mute");`',
      ),
    theTests("through IThermostat, others can listen and cannot emit")
      .worth(3)
      .hint(
        "Which of your two event types has no emit? Say what it carries, too.",
        "Show the interface and keep the class to yourself: `readonly upNext: IQueue<Track>;`",
      ),
    theTests("Thermostat has the right types")
      .worth(2)
      .hint(
        "The class reads and accepts just what the interface does.",
        'A setter may accept more than its getter gives: `set volume(value: number | "mute") { … }`',
      ),
    theTests("ITargets has a number, or nothing, under any name")
      .worth(2)
      .hint(
        "Most names have no entry, and the type should say so. Entries can be assigned.",
        "`[title: string]: string | undefined;`",
      ),
    theTests("both functions take a readonly array")
      .worth(2)
      .hint(
        "They may change a thermostat, and they never change the array.",
        "`speakers: readonly ISpeaker[]`",
      ),
    theHiddenTests("IEvent works for any T").hint(...listenerHints),
    theHiddenTests("checking a change's property narrows both values")
      .worth(2)
      .hint(...changeHints),
  ],

  behaviour: [
    theTests("emit calls the listeners in order").hint(...emitHints),
    theTests("unsubscribing ends just that subscription").hint(...unsubscribeHints),
    theTests("an emit calls the listeners that it began with").hint(...duringHints),
    theTests("each change is announced").hint(...announceHints),
    theTests("a thermostat's properties can be read and assigned").hint(...propertyHints),
    theTests("fahrenheit follows the target").hint(...fahrenheitHints),
    theTests("a target outside 0 to 30 is refused").hint(...rangeHints),
    theTests("assigning the same value announces nothing").hint(...sameHints),
    theTests("saveTargets notes each target under its id").hint(...saveHints),
    theTests("restoreTargets assigns the entries that there are").hint(...restoreHints),

    theHiddenTests("emit with other values and listeners")
      .worth(5)
      .hint(
        "Every value is passed on as it is, to any number of listeners, each time that it is emitted.",
        ...emitHints,
      ),
    theHiddenTests("unsubscribing in other orders")
      .worth(5)
      .hint(
        "Listeners may leave in any order, and an old unsubscribe function never ends a newer subscription.",
        ...unsubscribeHints,
      ),
    theHiddenTests("other changes during an emit")
      .worth(3)
      .hint(
        "A listener may also end the subscriptions of others. That too counts from the next emit.",
        ...duringHints,
      ),
    theHiddenTests("thermostats with other ids, labels and targets")
      .worth(4)
      .hint(
        "Each thermostat has its own values, and keeps any label and target exactly as given.",
        ...propertyHints,
      ),
    theHiddenTests("fahrenheit for other targets")
      .worth(2)
      .hint(
        "fahrenheit is right at every moment: at the start, after any assignment, and inside a listener.",
        ...fahrenheitHints,
      ),
    theHiddenTests("other targets at and past the limits")
      .worth(4)
      .hint(
        "Every number outside the range is refused, however near to it, and every number inside is kept.",
        ...rangeHints,
      ),
    theHiddenTests("other changes are announced")
      .worth(6)
      .hint(
        "Every change of either property is announced by its own thermostat, with the values that it really had.",
        ...announceHints,
      ),
    theHiddenTests("other repeated values announce nothing")
      .worth(3)
      .hint(
        "Compare the values that the property holds before and after, exactly, however they were assigned.",
        ...sameHints,
      ),
    theHiddenTests("saveTargets with other thermostats")
      .worth(4)
      .hint(
        "Each call gives a new object, with the exact targets as they were at that moment.",
        ...saveHints,
      ),
    theHiddenTests("restoreTargets with other thermostats and entries")
      .worth(4)
      .hint("Each thermostat is judged by its own id alone, and targets stays as it was.", ...restoreHints),
  ],
});
