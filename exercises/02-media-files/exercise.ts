import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const interfaces = ["IPlayable", "IRecordable"];
const classes = ["MediaFile", "RadioStream"];

const hints = {
  members: [
    "Each interface has one property and two methods of its own. Step 1 of the task names them.",
    "Neither has a body: interface ILockable { readonly isLocked: boolean; lock(): void; }",
  ],
  both: [
    "A class has to name every interface that it keeps to, and then have all of their members.",
    "Put a comma between them: class Bicycle implements ILockable, IRingable { ... }",
  ],
  only: [
    "A radio stream has one role. It should say so, and have nothing to do with recording.",
    "Extending a class brings all of its roles along. Name just the one: class Bell implements IRingable",
  ],
  guard: [
    "A plain boolean tells the compiler nothing. The return type should say what true means.",
    "It names the parameter and the interface: function isRingable(value: unknown): value is IRingable",
  ],
  list: [
    "The parameter is an array of anything that can be played, and nothing is given back.",
    "Put [] after the interface's name: function lockAll(things: readonly ILockable[]): void",
  ],
  readonlyList: [
    "The parameter's type should promise that the array will not be changed.",
    "One word before the array type does it: things: readonly ILockable[]",
  ],
  memberTypes: [
    "The state is a true-or-false property. The methods take nothing and give nothing back.",
    "Those types are written in small letters: isLocked: boolean; lock(): void;",
  ],
  readonly: [
    "Other code should be able to read this property, but not assign to it.",
    "One word before its name does it: readonly isLocked: boolean;",
  ],
  argument: [
    "The constructor has one parameter, and it is text.",
    "This also keeps it in a public, readonly property: constructor(readonly colour: string) {}",
  ],
  unknown: [
    "A guard can be asked about any value at all, so its parameter has to accept them all.",
    "The safe type for that is unknown: function isRingable(value: unknown): value is IRingable",
  ],
  state: [
    "Each object keeps its own state. Give it a starting value, and change it in the methods.",
    "Use a field that is not static, and a getter to show it: get isLocked() { return this.locked; }",
  ],
  refuses: [
    "Check first and change afterwards, so that a refused call leaves everything as it was.",
    'Begin the method with the check: if (this.locked) throw new Error("Unlock it first.");',
  ],
  repeats: [
    "Asking for what is already happening should neither throw nor switch it off.",
    "Go through the table in step 2 of the task cell by cell. Only two of its cells throw.",
  ],
  accepts: [
    "Look at the members that the value has, whichever class made it and whatever state it is in.",
    'Ask for a member\'s type, not its value: "isLocked" in value && typeof value.isLocked === "boolean"',
  ],
  rejects: [
    "All three members have to be there, and each has to be of the right type.",
    'For a method: "ring" in value && typeof value.ring === "function"',
  ],
  nonObjects: [
    "Make sure that the value is an object before you look inside it, and answer with a real boolean.",
    'typeof null is "object" too, so null needs a check of its own: value === null',
  ],
  playAll: [
    "Go through the array from first to last, and call the method on each item itself.",
    "Mind the brackets that make it a call: for (const thing of things) thing.lock();",
  ],
} as const;

export default defineExercise({
  title: "One class, several interfaces",
  structure: [
    theInterface("IPlayable")
      .has("isPlaying", "play", "stop")
      .worth(3)
      .hint(...hints.members),
    theInterface("IRecordable")
      .has("isRecording", "record", "stop")
      .worth(3)
      .hint(...hints.members),
    ...interfaces.map((name) =>
      theClass("MediaFile")
        .implements(name)
        .worth(2)
        .hint(...hints.both),
    ),
    theClass("RadioStream")
      .implementsOnly("IPlayable", { not: "IRecordable" })
      .worth(3)
      .hint(...hints.only),
    theFunction("isRecordable")
      .isTypeGuardFor("IRecordable")
      .worth(4)
      .hint(...hints.guard),
    theFunction("playAll")
      .takes("IPlayable")
      .worth(2)
      .hint(...hints.list),
    theCode().avoidsAny().worth(2),
    theCode().avoidsSuppressions().worth(2),
    theCode().compiles().worth(2),
  ],
  types: [
    ...interfaces.flatMap((name) => [
      theTests(`${name}'s members have the right types`)
        .worth(3)
        .hint(...hints.memberTypes),
      theTests(`${name}'s property is readonly`)
        .worth(2)
        .hint(...hints.readonly),
    ]),
    ...classes.map((name) =>
      theTests(`${name} is made from a string only`)
        .worth(2)
        .hint(...hints.argument),
    ),
    theTests("MediaFile's name is a readonly string")
      .worth(2)
      .hint(...hints.argument),
    theTests("isRecordable accepts a value of unknown type")
      .worth(3)
      .hint(...hints.unknown),
    theTests("playAll takes playables and gives nothing back")
      .worth(2)
      .hint(...hints.list),
    theTests("playAll accepts a readonly array").hint(...hints.readonlyList),
    ...classes.map((name) => theHiddenTests(`${name}'s state has the right type`).hint(...hints.memberTypes)),
    theHiddenTests("playAll accepts nothing but playables").hint(...hints.list),
  ],
  behaviour: [
    theTests("MediaFile refuses to play while recording").hint(...hints.refuses),
    theTests("MediaFile refuses to record while playing").hint(...hints.refuses),
    theTests("MediaFile plays and stops").hint(...hints.state),
    theTests("MediaFile records and stops").hint(...hints.state),
    theTests("MediaFile keeps its name").hint(...hints.argument),
    theTests("MediaFile starts idle").hint(...hints.state),
    theTests("repeating a call on a MediaFile is harmless").hint(...hints.repeats),
    theTests("RadioStream starts idle, plays and stops").hint(...hints.state),
    theTests("isRecordable rejects the wrong shape").hint(...hints.rejects),
    theTests("isRecordable accepts the right shape").hint(...hints.accepts),
    theTests("isRecordable rejects what is not an object").hint(...hints.nonObjects),
    theTests("playAll plays each item in order").hint(...hints.playAll),
    theHiddenTests("media files with other names")
      .worth(3)
      .hint("Each file keeps its own name, exactly as it was given.", ...hints.argument),
    theHiddenTests("a MediaFile through longer runs of calls")
      .worth(8)
      .hint(
        "The table in step 2 must hold after any calls, in any order. Try three in a row.",
        ...hints.repeats,
      ),
    theHiddenTests("each MediaFile has its own state")
      .worth(4)
      .hint("Make two files, and use one of them. The other must not change.", ...hints.state),
    theHiddenTests("other radio streams")
      .worth(6)
      .hint("A stream can be used again and again, and two streams share nothing.", ...hints.state),
    theHiddenTests("isRecordable accepts other recorders")
      .worth(4)
      .hint(
        "A recorder may have more members, may inherit them, and may be in either state.",
        ...hints.accepts,
      ),
    theHiddenTests("isRecordable rejects other near misses")
      .worth(4)
      .hint(
        "Each of the three members must be of its own type. Being there is not enough.",
        ...hints.rejects,
      ),
    theHiddenTests("isRecordable rejects other plain values")
      .worth(3)
      .hint("For every value that is not an object, the answer is the boolean false.", ...hints.nonObjects),
    theHiddenTests("playAll with other playlists")
      .worth(6)
      .hint("A playlist may have any length. Each item is played once.", ...hints.playAll),
  ],
});
