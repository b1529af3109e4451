import { Node, type Type, ts } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const declarationsOf = (type: Type, member: string) => type.getProperty(member)?.getDeclarations() ?? [];
const isAbstract = (node: Node) => Boolean(node.getCombinedModifierFlags() & ts.ModifierFlags.Abstract);
const classAround = (node: Node) =>
  node.getFirstAncestor((each) => Node.isClassDeclaration(each) || Node.isClassExpression(each));

/** A mixin's class is made anew by each call, so it stands inside a function. */
const isInFunction = (node: Node) => node.getAncestors().some((each) => ts.isFunctionLike(each.compilerNode));

function leavesSendAbstract({ type }: { type: Type }) {
  const [node] = declarationsOf(type, "send");
  if (node && isAbstract(node)) return undefined;
  return { message: "SenderBase needs an abstract send, so that no subclass can forget to write one.", node };
}

function inheritsTheDefault({ type }: { type: Type }) {
  const own =
    type
      .getSymbol()
      ?.getDeclarations()
      .map((each) => each.compilerNode) ?? [];
  const node = declarationsOf(type, "sendUrgent").find((each) =>
    own.some((declaration) => declaration === classAround(each)?.compilerNode),
  );
  return node && { message: "EmailSender has a sendUrgent of its own. Let it inherit the default.", node };
}

function getsItFromAMixin({ type }: { type: Type }) {
  const declarations = declarationsOf(type, "sendUrgent");
  if (declarations.length === 0) return "UrgentPager has no sendUrgent. It should get one from withUrgent.";
  const node = declarations.find((each) => {
    const owner = classAround(each);
    return owner && !isInFunction(owner);
  });
  return node && { message: "UrgentPager uses this sendUrgent, and not the one from withUrgent.", node };
}

function canBeConstructed({ type }: { type: Type }) {
  if (type.getConstructSignatures().length > 0) return undefined;
  return "ISenderClass has no `new` signature. An interface says `new` where a class says `constructor`.";
}

const memberHints = [
  "List the members in the README, and require no others.",
  "A method in an interface has no body, not even a default: `interface IInstrument { play(note: string): string; }`",
];
const argumentHints = [
  "Each parameter and result has just the type in the README.",
  "Look for `any`, `unknown`, `?`, `void`, and a parameter with no type.",
];
const mixinTypeHints = [
  "The mixin must remember which class it was given, and demand that its instances can send.",
  "`function withTrill<TBase extends new (...args: any[]) => IInstrument>(Base: TBase)`, with no return type.",
] as const;
const staticSideHints = [
  "The interface describes the class itself: one property, and what `new` takes and gives.",
  "Write `new`, not `constructor`, and let it give an interface: `new (owner: string): IInstrument;`",
];
const channelHints = [
  "The channel belongs to the class, not to its instances, and is in small letters.",
  '`static readonly family = "percussion";`',
];
const defaultHints = [
  "Put the label before the message, pass that to send once, and return what send gives back.",
  "Go through `this`, so that a subclass's method is the one that runs: `return this.play(twoNotes);`",
];
const lineHints = [
  "Compare your text with the README, space for space. The address and the message stay as they came.",
  "Keep the address in each object: `constructor(private readonly owner: string) { super(); }`",
];
const capitalsHints = [
  "Override sendUrgent in SmsSender alone. Change the message before it goes to send, not the finished line.",
  "An override reaches the default through `super`, as in `super.trill(lowNote)`. With `this`, it calls itself.",
];
const subclassHints = [
  "Return a new class that extends the one you were given. It needs no constructor.",
  "`return class extends Base implements ITrilling { … };`",
] as const;
const pagerHints = [
  "Pager has send and the mixin has sendUrgent, so UrgentPager writes neither.",
  "`class FancyDoorbell extends withTrill(Doorbell) { … }`",
] as const;
const createHints = [
  "Find the class first, by its static channel. Then call `new` on that one alone, with the address.",
  '`const Chosen = classes.find((each) => each.family === "brass");` and then `new Chosen("Mia")`',
];
const unknownHints = [
  "The channel must match exactly. If none does, there is no class to call `new` on.",
  "`find` gives undefined when nothing matches, so test its result first.",
];

export default defineExercise({
  title: "Write it once, share it twice",
  given: ["src/support.ts"],

  structure: [
    theInterface("ISender")
      .has("send")
      .hint(...memberHints),
    theInterface("IUrgentSender")
      .extends("ISender")
      .hint("Inherit send. Do not copy it.", "`interface ITrilling extends IInstrument { … }`"),
    theInterface("IUrgentSender")
      .has("send", "sendUrgent")
      .hint(...memberHints),
    theClass("SenderBase")
      .isAbstract()
      .hint(
        "It is only half a sender, so nobody should make one.",
        "`export abstract class Instrument { … }`",
      ),
    theClass("SenderBase")
      .implements("IUrgentSender")
      .hint(
        "An abstract class declares every member of its interface, even one that it leaves open.",
        "`abstract class Instrument implements ITrilling { … }`",
      ),
    theClass("SenderBase")
      .satisfies("SenderBase leaves send abstract", leavesSendAbstract)
      .needs("SenderBase is abstract")
      .hint("Only a subclass knows how to send.", "Give it no body: `abstract play(note: string): string;`"),
    ...["EmailSender", "SmsSender"].map((name) =>
      theClass(name)
        .extends("SenderBase")
        .hint(
          "`implements` only checks a class. It takes `extends` to inherit code.",
          "`class Flute extends Instrument { … }`",
        ),
    ),
    theClass("EmailSender")
      .satisfies("EmailSender inherits sendUrgent", inheritsTheDefault)
      .needs("EmailSender extends SenderBase")
      .worth(2)
      .hint("The default is just right for email.", "Of the two methods, EmailSender writes only send."),
    theClass("UrgentPager")
      .extends("Pager")
      .hint(
        "Extend what withUrgent makes of Pager. If you do, give withUrgent a type parameter, or it forgets the class.",
        mixinTypeHints[1],
        pagerHints[1],
      ),
    theClass("UrgentPager")
      .satisfies("UrgentPager gets sendUrgent from the mixin", getsItFromAMixin)
      .worth(2)
      .hint(...pagerHints),
    theClass("UrgentPager")
      .implements("IUrgentSender")
      .hint(
        "Say it once, on the class that the mixin returns, and UrgentPager inherits it.",
        subclassHints[1],
      ),
    theInterface("ISenderClass")
      .satisfies("ISenderClass can be called with new", canBeConstructed)
      .worth(2)
      .hint(...staticSideHints),
    theInterface("ISenderClass")
      .has("channel")
      .hint(...staticSideHints),
    theInterface("ISenderClass")
      .hasReadonly("channel")
      .hint(
        "The whole interface is about the static side, so its property needs no `static`.",
        "`readonly family: string;`",
      ),
    theFunction("createSender")
      .takes("ISenderClass")
      .hint(
        "It is given classes, not senders.",
        "`function hire(classes: readonly IInstrumentClass[], family: string)`",
      ),
    theFunction("createSender")
      .returns("IUrgentSender")
      .hint(
        "Callers should not learn which class they got.",
        "`function hire(classes: readonly IInstrumentClass[]): IInstrument | undefined`",
      ),
    theFunction("createSender")
      .neverNames("EmailSender", "SmsSender", "UrgentPager")
      .titled("createSender names no sender class")
      .hint("The caller chooses the classes. Use only those.", "Call `new` on an item of the array."),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    theTests("ISender's send takes and gives a string")
      .worth(2)
      .hint(...argumentHints),
    theTests("IUrgentSender's sendUrgent takes and gives a string")
      .worth(2)
      .hint(...argumentHints),
    theTests("SenderBase's methods take and give strings").hint(...argumentHints),
    theTests("EmailSender takes and gives strings").hint(...argumentHints),
    theTests("SmsSender takes and gives strings").hint(...argumentHints),
    theTests("withUrgent adds sendUrgent, to senders only")
      .worth(3)
      .hint(...mixinTypeHints),
    theTests("withUrgent keeps the class's constructor and members")
      .worth(2)
      .hint(...mixinTypeHints),
    theTests("each class has a static readonly channel")
      .worth(2)
      .hint(...channelHints),
    theTests("ISenderClass has a channel and makes urgent senders")
      .worth(3)
      .hint(...staticSideHints),
    theTests("ISenderClass fits a class that you have never seen")
      .worth(2)
      .hint(...staticSideHints),
    theTests("createSender takes a readonly array and may make nothing")
      .worth(2)
      .hint(
        "Promise not to change the array, and warn callers that there may be no sender.",
        "`function hire(classes: readonly IInstrumentClass[], family: string): IInstrument | undefined`",
      ),
    theHiddenTests("the sender interfaces need their messages").hint(...argumentHints),
    theHiddenTests("withUrgent keeps the types of other classes")
      .worth(2)
      .hint(...mixinTypeHints),
    theHiddenTests("createSender refuses other arguments").hint(...argumentHints),
  ],

  behaviour: [
    theTests("SenderBase gives the default to a new subclass").hint(...defaultHints),
    theTests("EmailSender sends an email").hint(...lineHints),
    theTests("SmsSender sends a text").hint(...lineHints),
    theTests("only an urgent text is in capitals").hint(...capitalsHints),
    theTests("withUrgent gives the default to any class").hint(...defaultHints),
    theTests("withUrgent makes a subclass and leaves the class alone").hint(...subclassHints),
    theTests("UrgentPager beeps urgently").hint(...pagerHints),
    theTests("each class knows its channel")
      .worth(2)
      .hint(...channelHints),
    theTests("createSender makes one sender of the first class that matches").hint(...createHints),
    theTests("createSender gives undefined for an unknown channel").hint(...unknownHints),

    theHiddenTests("SenderBase with other subclasses and messages")
      .worth(6)
      .hint("Every message gets the label, whatever is in it, on every call.", ...defaultHints),
    theHiddenTests("EmailSender with other addresses and messages")
      .worth(3)
      .hint("Each sender keeps its own address, and every message goes out unchanged.", ...lineHints),
    theHiddenTests("SmsSender with other addresses and messages")
      .worth(3)
      .hint("Each sender keeps its own address, and every message goes out unchanged.", ...lineHints),
    theHiddenTests("other urgent texts and emails")
      .worth(5)
      .hint("The whole of any message goes into capitals, and send is called just once.", ...capitalsHints),
    theHiddenTests("withUrgent with other classes and messages")
      .worth(6)
      .hint("Every message gets the label, whatever is in it, on every call.", ...defaultHints),
    theHiddenTests("the mixin's default follows other overrides of send")
      .worth(2)
      .hint(
        "When a subclass overrides send, only that send runs, and it is given the message.",
        ...defaultHints,
      ),
    theHiddenTests("withUrgent keeps other classes as they were")
      .worth(3)
      .hint("Each call of withUrgent makes a new subclass of the class that it was given.", ...subclassHints),
    theHiddenTests("UrgentPager with other addresses and messages")
      .worth(3)
      .hint("Each pager keeps its own address, and every message goes out unchanged.", ...pagerHints),
    theHiddenTests("createSender with other classes")
      .worth(5)
      .hint(
        "Each call makes a new sender, of the class whose channel matches letter for letter.",
        ...createHints,
      ),
    theHiddenTests("createSender with other unknown channels")
      .worth(3)
      .hint("A channel that is nearly right is unknown too, and the array may be empty.", ...unknownHints),
  ],
});
