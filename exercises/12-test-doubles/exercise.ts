import {
  defineExercise,
  theClass,
  theCode,
  theFault,
  theHiddenFault,
  theHiddenTests,
  theInterface,
  theOwnTests,
  theTests,
} from "typegrade";

const memberHints = [
  "List the methods in the README, and require no others.",
  "A method in an interface has no body and no `async`: `interface IBank { charge(pence: number): Promise<void>; }`",
];
const implementsHints = [
  "A double needs every method of the interface, and must also say which interface it stands in for.",
  "The clause goes after the name: `class SpyBank implements IBank { … }`",
];
const argumentHints = [
  "Each parameter has just the type in the README.",
  "Look for `any`, `unknown`, `object` and `?`.",
];
const spyHints = [
  "Each sender starts with its own empty list, and send adds to the end of it.",
  "An `async` method gives a promise even if it awaits nothing: `async charge(pence: number) { … }`",
];
const refusalHints = [
  "For a refused address, send gives a rejected promise and remembers nothing. It must not throw at once.",
  "Inside an `async` method, `throw new Error(…)` rejects the promise. `names.includes(name)` looks in a list.",
];
const rendererHints = [
  "The template's name comes first. Then each value adds a space, its key, = and the value.",
  "`for (const [key, value] of Object.entries(prices))` visits an object's keys and values.",
];
const storeHints = [
  "Every method gives a promise. Saving an id that is there replaces that item, in its place.",
  "A `Map` keeps its keys in the order in which they were first set. `[...map.values()]` makes an array.",
];
const copyHints = [
  "Items go in by the constructor and save, and come out by getById and getAll. Copy at all four.",
  "`{ ...coin }` is a copy of coin. Copying an array does not copy the objects in it.",
];
const boundaryHint =
  "Mistakes gather where a rule changes. Try the last value on one side, and the first on the other.";

export default defineExercise({
  title: "Test doubles, and tests that catch faults",
  given: ["src/reminders.ts"],

  structure: [
    theInterface("IEmailSender")
      .has("send")
      .worth(3)
      .hint(...memberHints),
    theInterface("ITemplateRenderer")
      .has("render")
      .worth(3)
      .hint(...memberHints),
    theInterface("IRepository")
      .has("getById", "getAll", "save")
      .worth(4)
      .hint(...memberHints),
    theClass("SpyEmailSender")
      .implements("IEmailSender")
      .worth(3)
      .hint(...implementsHints),
    theClass("SpyEmailSender")
      .hasReadonly("sent")
      .worth(2)
      .hint(
        "A test reads the list, so it is public. Nobody should swap it for another.",
        "`readonly charges: number[] = [];` can still be pushed to.",
      ),
    theClass("StubRenderer")
      .implements("ITemplateRenderer")
      .worth(3)
      .hint(...implementsHints),
    theClass("InMemoryRepository")
      .implements("IRepository")
      .worth(4)
      .hint(
        "The class has a type parameter of its own, and hands it on to the interface.",
        "`class Shelf<T extends { name: string }> implements IShelf<T> { … }`",
      ),
    theCode().avoidsAny().worth(1),
    theCode().avoidsSuppressions().worth(1),
    theCode().compiles().worth(1),
  ],

  types: [
    theTests("IEmailSender takes an Email and gives a promise")
      .worth(3)
      .hint("Sending takes time, and has no result.", "That is written `Promise<void>`."),
    theTests("ITemplateRenderer turns a name and values into a string")
      .worth(3)
      .hint(
        "render gives its text at once, and every value is a string.",
        "`Record<string, number>` is an object with any keys, and numbers for values.",
      ),
    theTests("IRepository gives promises of its own kind of item")
      .worth(4)
      .hint(
        "Write T wherever an item goes in or comes out, and wrap each result in a Promise.",
        "`interface IShelf<T> { find(name: string): Promise<T | undefined>; }`",
      ),
    theTests("IRepository is only for items that have an id")
      .worth(2)
      .hint(
        "Put a constraint on the type parameter.",
        "`interface IShelf<T extends { name: string }> { … }`",
      ),
    theTests("SpyEmailSender has the right types")
      .worth(2)
      .hint(
        "The refused addresses are a readonly array, and the caller may leave them out.",
        "`constructor(private readonly stolen: readonly string[] = []) {}`",
      ),
    theTests("StubRenderer has the right types")
      .worth(1)
      .hint(...argumentHints),
    theTests("InMemoryRepository holds any one kind of item")
      .worth(3)
      .hint(
        "The class is generic. Its first items are a readonly array, and the caller may leave them out.",
        "`constructor(books: readonly T[] = [])`",
      ),
    theHiddenTests("the sender and the renderer refuse wrong arguments")
      .worth(2)
      .hint(...argumentHints),
    theHiddenTests("IRepository refuses wrong ids and items")
      .worth(3)
      .hint("An id is a number, in getById and in the constraint.", argumentHints[1] as string),
    theHiddenTests("the doubles refuse wrong arguments")
      .worth(2)
      .hint(...argumentHints),
  ],

  behaviour: [
    theTests("SpyEmailSender remembers what it sends").hint(...spyHints),
    theTests("SpyEmailSender rejects a refused address").hint(...refusalHints),
    theTests("StubRenderer shows the template and its values").hint(...rendererHints),
    theTests("InMemoryRepository finds, adds and replaces").hint(...storeHints),
    theTests("InMemoryRepository keeps copies").hint(...copyHints),

    theOwnTests()
      .worth(2)
      .hint(
        "A test builds the service from your doubles, awaits one call, and says what it expects.",
        'Mark the test async: `test("pays", async () => { await shop.buy("tea"); expect(bank.charges).toEqual([250]); });`',
      ),
    theFault("Your tests catch an email to the wrong address")
      .worth(2)
      .hint(
        "Counting the emails is not enough. Look at what the spy was given.",
        'toEqual compares whole objects: `expect(bank.charges).toEqual([{ card: "1234", pence: 250 }])`',
      ),
    theFault("Your tests catch a reminder that is not saved")
      .worth(2)
      .hint(
        "After the call, ask the repository what it holds.",
        'Keep the double in a variable, and await it too: `expect(await shelf.find("tea")).toEqual(…)`',
      ),
    theFault("Your tests catch a second reminder")
      .worth(2)
      .hint(
        "Test what must not happen, too. Which late loan gets no email?",
        "`expect(bank.charges).toEqual([])` says that nothing was charged.",
      ),
    theFault("Your tests catch a failure that stops the rest")
      .worth(2)
      .hint(
        "Make one email fail, with another loan after it.",
        "Your spy's constructor takes the addresses that fail.",
      ),

    theHiddenTests("SpyEmailSender with other emails and addresses")
      .worth(3)
      .hint(
        "Each sender has its own list, which notes every send. Any address that is exactly a refused one is refused.",
        ...refusalHints,
      ),
    theHiddenTests("StubRenderer with other templates and values")
      .worth(2)
      .hint("Every value is shown unchanged, in the order in which it was given.", ...rendererHints),
    theHiddenTests("InMemoryRepository with other items")
      .worth(3)
      .hint(
        "Any number can be an id, and a saved item wholly replaces the old one, wherever that stands.",
        ...storeHints,
      ),
    theHiddenTests("InMemoryRepository keeps copies of other items")
      .worth(3)
      .hint("Arrays are copied as well as items, on every way in and out.", ...copyHints),

    theHiddenFault("Your tests catch a fault in the subject")
      .worth(3)
      .hint("Compare the whole subject with what the README says."),
    theHiddenFault("Your tests catch a fault in the body")
      .worth(3)
      .hint("Your stub's text shows all that the renderer was given. Compare the whole body."),
    theHiddenFault("Your tests catch a fault in what counts as late").worth(3).hint(boundaryHint),
    theHiddenFault("Your tests catch a fault in the choice of template").worth(3).hint(boundaryHint),
    theHiddenFault("Your tests catch a fault with an unknown id")
      .worth(3)
      .hint(
        "A test of a failure must itself fail if nothing goes wrong.",
        '`await expect(shop.buy("moon")).rejects.toThrow(RangeError)`',
      ),
    theHiddenFault("Your tests catch a fault when an email cannot be sent")
      .worth(3)
      .hint("The rule for a failed email has two halves. Test both."),
    theHiddenFault("Your tests catch a fault in remindAll's order")
      .worth(3)
      .hint("An order shows only with two or more emails that you can tell apart."),
    theHiddenFault("Your tests catch a fault in remindAll's count")
      .worth(3)
      .hint("Give it loans of every sort that the rules speak of, and check the number."),
  ],
});
