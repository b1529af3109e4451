import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const baseMembers = ["recipient", "message", "format"];
const classes = ["EmailNotification", "SmsNotification"];

const hints = {
  members: [
    "An interface lists properties and methods, without values or bodies. The task names each one.",
    "For example: interface ITicket { readonly holder: string; describe(): string; }",
  ],
  extends: [
    "This interface should inherit what every notification has, and list only the member that is new.",
    "Name the base after it: interface ITrainTicket extends ITicket { readonly seat: number; }",
  ],
  implements: [
    "The class has to name its own special interface, and have the inherited members too.",
    "It goes after the class's name: class TrainTicket implements ITrainTicket { ... }",
  ],
  send: [
    "A notifier has one method. It accepts every kind of notification, and gives nothing back.",
    "Use the base interface for the parameter: interface IGate { admit(ticket: ITicket): void; }",
  ],
  parameters: [
    "sendAll takes the notifier first and the array second. Both are typed by interfaces.",
    "For example: function admitAll(gate: IGate, tickets: readonly ITicket[]): number",
  ],
  readonlyList: [
    "The parameter's type should promise that the array will not be changed.",
    "One word before the array type does it: tickets: readonly ITicket[]",
  ],
  memberTypes: [
    "Compare each member's type with the task. Is it a property or a method? Text or a number?",
    "Those types are written in small letters: holder: string; seat: number; describe(): string;",
  ],
  readonly: [
    "Other code should be able to read the interface's properties, but not assign to them.",
    "One word before the name does it: readonly holder: string;",
  ],
  arguments: [
    "The constructor takes strings, in the task's order, and keeps each in a public property unchanged.",
    "This makes the property and fills it in: constructor(readonly holder: string) {}",
  ],
  format: [
    "Compare your text with the task's, character by character: spaces, colons and line breaks count.",
    'Return the text rather than printing it. \\n is a line break: return this.holder + "\\nSeat 1";',
  ],
  address: [
    "The constructor has one rule to check, and it is about the recipient alone.",
    'For example: if (!code.includes("-")) throw new RangeError("A ticket code has a dash.");',
  ],
  segments: [
    "Only the message counts. Think about a segment that is just full, one barely begun, and no text at all.",
    "Math.ceil(x) rounds up, and Math.max(x, y) gives the greater of two numbers.",
  ],
  order: [
    "Hand every notification to the notifier itself, once each, from first to last.",
    "For example: for (const ticket of tickets) gate.admit(ticket);",
  ],
  carriesOn: [
    "A failed send should cost only that one notification, whatever was thrown.",
    "Where is your try? Around the whole loop, the first failure ends the loop. Put it inside.",
  ],
  count: [
    "Count a send only once you know that it did not throw.",
    "A throw skips the rest of the try block, so a line after the call runs only on success.",
  ],
} as const;

export default defineExercise({
  title: "Interfaces that extend interfaces",
  structure: [
    theInterface("INotification")
      .has(...baseMembers)
      .worth(3)
      .hint(...hints.members),
    theInterface("IEmailNotification")
      .extends("INotification")
      .worth(3)
      .hint(...hints.extends),
    theInterface("IEmailNotification")
      .has(...baseMembers, "subject")
      .titled("IEmailNotification adds subject")
      .hint(...hints.extends),
    theInterface("ISmsNotification")
      .extends("INotification")
      .worth(3)
      .hint(...hints.extends),
    theInterface("ISmsNotification")
      .has(...baseMembers, "segments")
      .titled("ISmsNotification adds segments")
      .hint(...hints.extends),
    ...classes.map((name) =>
      theClass(name)
        .implements(`I${name}`)
        .worth(2)
        .hint(...hints.implements),
    ),
    theInterface("INotifier")
      .has("send")
      .worth(2)
      .hint(...hints.send),
    ...["INotifier", "INotification"].map((name) =>
      theFunction("sendAll")
        .takes(name)
        .hint(...hints.parameters),
    ),
    theCode().avoidsAny().worth(2),
    theCode().avoidsSuppressions().worth(2),
    theCode().compiles().worth(2),
  ],
  types: [
    theTests("INotification's members have the right types")
      .worth(3)
      .hint(...hints.memberTypes),
    theTests("INotification's properties are readonly")
      .worth(2)
      .hint(...hints.readonly),
    theTests("IEmailNotification's subject is a readonly string")
      .worth(2)
      .hint(...hints.readonly),
    theTests("ISmsNotification's segments is a readonly number")
      .worth(2)
      .hint(...hints.readonly),
    ...classes.map((name) =>
      theTests(`${name} is made from strings only`)
        .worth(2)
        .hint(...hints.arguments),
    ),
    theTests("INotifier's send takes a notification")
      .worth(3)
      .hint(...hints.send),
    theTests("sendAll takes its two arguments and gives a number")
      .worth(3)
      .hint(...hints.parameters),
    theTests("sendAll accepts a readonly array").hint(...hints.readonlyList),
    ...classes.flatMap((name) => [
      theHiddenTests(`I${name} keeps the base's promises`).hint(...hints.extends),
      theHiddenTests(`${name}'s members have the right types`).hint(...hints.memberTypes),
    ]),
    theHiddenTests("sendAll refuses other arguments").hint(...hints.parameters),
  ],
  behaviour: [
    theTests("an email formats itself")
      .worth(2)
      .hint(...hints.format),
    theTests("an email keeps what it was given").hint(...hints.arguments),
    theTests("an email refuses a recipient with no @").hint(...hints.address),
    theTests("a text message formats itself").hint(...hints.format),
    theTests("a text message keeps what it was given").hint(...hints.arguments),
    theTests("a text message counts its segments")
      .worth(2)
      .hint(...hints.segments),
    theTests("sendAll sends each notification in order")
      .worth(2)
      .hint(...hints.order),
    theTests("sendAll carries on after a send throws").hint(...hints.carriesOn),
    theTests("sendAll counts the sends that did not throw").hint(...hints.count),
    theHiddenTests("other emails keep what they were given")
      .worth(3)
      .hint(
        "Each email keeps its own three texts exactly as they came, whatever is in them.",
        ...hints.arguments,
      ),
    theHiddenTests("other emails format themselves")
      .worth(5)
      .hint("The layout is the same for any texts, and each goes into it unchanged.", ...hints.format),
    theHiddenTests("other recipients with and without an @")
      .worth(4)
      .hint(
        "The one rule is whether the recipient has an @. Nothing else about it, or about the other texts, matters.",
        ...hints.address,
      ),
    theHiddenTests("other text messages keep what they were given")
      .worth(3)
      .hint(
        "Each text message keeps its own two texts exactly as they came, whatever is in them.",
        ...hints.arguments,
      ),
    theHiddenTests("other text messages format themselves")
      .worth(4)
      .hint("The layout is the same for any texts, and each goes into it unchanged.", ...hints.format),
    theHiddenTests("segments of other lengths")
      .worth(6)
      .hint(
        "One formula must serve every message, however long it is and whatever is in it. Compare yours with step 4.",
        ...hints.segments,
      ),
    theHiddenTests("sendAll sends other lists in order")
      .worth(4)
      .hint("The list may have any length, and each entry is sent, even one that repeats.", ...hints.order),
    theHiddenTests("sendAll carries on after other failures")
      .worth(5)
      .hint("Any of the sends may throw, and so may several.", ...hints.carriesOn),
    theHiddenTests("sendAll counts other runs")
      .worth(4)
      .hint("Any number of the sends may throw, anywhere in the list.", ...hints.count),
  ],
});
