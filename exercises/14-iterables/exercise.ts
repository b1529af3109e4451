import { Node, type SourceFile, SyntaxKind, type Type, ts, VariableDeclarationKind } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const yieldIn = (declaration: Node) => declaration.getFirstDescendantByKind(SyntaxKind.YieldExpression);

function declaresNext(node: Node): boolean {
  const isMember =
    Node.isMethodDeclaration(node) ||
    Node.isPropertyDeclaration(node) ||
    Node.isPropertyAssignment(node) ||
    Node.isShorthandPropertyAssignment(node);
  return isMember && node.getName() === "next";
}

/** The iterator may be a class of its own, in any of the student's files. */
function writesNextByHand({ declaration, sourceFiles }: { declaration: Node; sourceFiles: SourceFile[] }) {
  const node = yieldIn(declaration);
  if (node) return { message: "Countdown uses a generator. This once, write the iterator yourself.", node };
  if (sourceFiles.some((file) => file.getFirstDescendant(declaresNext))) return undefined;
  return "Countdown needs an iterator of your own: an object with a next method.";
}

/** A base class or a helper may be the one that holds it. */
function holdsWithAwaitUsing({ sourceFiles }: { sourceFiles: SourceFile[] }) {
  const isHeld = sourceFiles
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.VariableDeclarationList))
    .some((list) => list.getDeclarationKind() === VariableDeclarationKind.AwaitUsing);
  return isHeld
    ? undefined
    : "Declare the connection with `await using`, in place of const or a plain using.";
}

function hasProtectedHook({ type }: { type: Type }) {
  const [node] = type.getProperty("accepts")?.getDeclarations() ?? [];
  if (!node) return "There is no method called accepts.";
  if (node.getCombinedModifierFlags() & ts.ModifierFlags.Protected) return undefined;
  return { message: "accepts should be protected: open to subclasses, and to no other code.", node };
}

function overridesOnlyTheHook({ declaration, type }: { declaration: Node; type: Type }) {
  const node = yieldIn(declaration);
  if (node) return { message: "LineReader has a loop of its own. Let it inherit PagedReader's.", node };
  return hasProtectedHook({ type });
}

const hints = {
  arguments: [
    "Each parameter and result has just the type in the README.",
    "Look for `any`, `unknown`, `?`, and a particular type where T belongs.",
  ],
  generic: [
    "One T links what goes in with what comes out. Ask for an Iterable, since not every list is an array.",
    "`function* repeat<T>(items: Iterable<T>, times: number): Iterable<T>`",
  ],
  countdown: [
    "Each call of next gives one number, the start first. After 1, it says that it is done.",
    'It gives `{ done: false, value: "t" }` while there are items, and `{ done: true, value: undefined }` after.',
  ],
  place: [
    "The place belongs to the iterator, and each loop gets a new iterator.",
    "Keep it in a variable inside `[Symbol.iterator]()`, and not in a field of the class.",
  ],
  where: [
    "Go through the items, ask keep about each, and yield those that pass.",
    "`for (const word of words) yield word;` hands on every word.",
  ],
  lazy: [
    "Yield each item as soon as you have it. Do not gather the items first.",
    "`[...items]` and `Array.from(items)` read everything, and never end on an endless list.",
  ],
  take: [
    "Count the items that you have given, and stop at count. That may be 0.",
    "`return;` ends a generator.",
  ],
  noMore: [
    "`for…of` reads the next item before your loop's body runs. Stop before it comes round again.",
    "Test the count just after the yield. A count of 0 then needs a test before the loop.",
  ],
  pages: [
    "Work out where the page begins and ends. A last page that is just full has no more after it.",
    "`letters.slice(2, 4)` gives the items at 2 and 3, or as many of them as there are.",
  ],
  disposed: [
    "Disposing notes that this connection is closed. From then on, fetchPage gives a rejected promise.",
    "Inside an `async` method, `throw new Error(…)` rejects the promise.",
  ],
  reader: [
    "Fetch a page, yield its items one by one, and only then look at its hasMore.",
    "`yield page.items` would hand out the whole array as one item. Loop over it.",
  ],
  fetches: [
    "Connect inside the generator, and fetch each page only after the last one's items are given.",
    "The constructor only keeps `connect`. A generator's body runs when its first item is asked for.",
  ],
  closes: [
    "A line after the loop is never reached if the caller leaves early, or a fetch fails.",
    "`await using radio = await this.tuneIn();` closes the radio however the generator ends.",
  ],
  hook: [
    "Ask the hook about each item, through `this`, so that a subclass's version is the one that runs.",
    "`yield this.announce(song);` calls LoudShow's announce when the show is a LoudShow.",
  ],
  lines: [
    "The hook only says yes or no. It says no to a line that has nothing but white space.",
    '`"  ".trim()` is "".',
  ],
  collect: [
    "Make a new array, add each item as it comes, and return the array after the loop.",
    "`for await (const song of show) { … }` works inside an `async` function.",
  ],
} as const;

export default defineExercise({
  title: "The language's own interfaces",

  structure: [
    theClass("Countdown")
      .implements("Iterable<number>")
      .worth(2)
      .hint(
        "Iterable is built in. Name it, with the type of the items, and write its one method.",
        "`class Letters implements Iterable<string> { [Symbol.iterator](): Iterator<string> { … } }`",
      ),
    theClass("Countdown")
      .satisfies("Countdown's iterator is written by hand", writesNextByHand)
      .worth(2)
      .hint("An iterator is an ordinary object with one method.", "`return { next: () => … };`"),
    ...["where", "take"].map((name) =>
      theFunction(name)
        .satisfies(`${name} is a generator`, ({ declaration }) =>
          yieldIn(declaration) ? undefined : `${name} has no yield. Write it as a generator.`,
        )
        .hint(
          "A generator hands out its items one at a time, with yield.",
          "It has a star: `function* shout(…)`",
        ),
    ),
    theInterface("IPage")
      .has("items", "hasMore")
      .worth(2)
      .hint(
        "A page is two properties, and no methods.",
        "A type parameter follows the name: `interface IBox<T> { … }`",
      ),
    theInterface("IConnection")
      .extends("AsyncDisposable")
      .worth(2)
      .hint(
        "AsyncDisposable is built in. Extend it, and do not copy its method.",
        "`interface IRadio extends AsyncDisposable { … }`",
      ),
    theInterface("IConnection")
      .has("fetchPage", "[Symbol.asyncDispose]")
      .hint(
        "It has one method of its own, and inherits the other.",
        "`nextSong(): Promise<string | undefined>;`",
      ),
    theClass("MemoryConnection")
      .implements("IConnection<T>")
      .worth(2)
      .hint(
        "The class needs the inherited method too, and must say which interface it follows.",
        "`async [Symbol.asyncDispose](): Promise<void> { … }`",
      ),
    theClass("PagedReader")
      .implements("AsyncIterable<T>")
      .worth(2)
      .hint(
        "AsyncIterable is built in. Pass the class's type parameter on to it, and write its one method.",
        "`async *[Symbol.asyncIterator](): AsyncIterator<string> { … }`",
      ),
    theClass("PagedReader")
      .satisfies("PagedReader holds its connection with await using", holdsWithAwaitUsing)
      .worth(2)
      .hint(
        "`await using` does the work of a try and a finally, and waits for the closing.",
        hints.closes[1],
      ),
    theClass("PagedReader")
      .satisfies("PagedReader's hook is protected", hasProtectedHook)
      .worth(2)
      .hint("A subclass must be able to override it.", "`protected announce(song: string): string { … }`"),
    theClass("LineReader")
      .extends("PagedReader")
      .hint(
        "It is a reader of strings, and inherits the constructor.",
        "`class LoudShow extends Show { … }`",
      ),
    theClass("LineReader")
      .satisfies("LineReader overrides only the hook", overridesOnlyTheHook)
      .needs("LineReader extends PagedReader")
      .worth(2)
      .hint(
        "LineReader needs just one method. With no `protected` before it, an override is public.",
        "`protected override announce(song: string): string { … }`",
      ),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    theTests("a Countdown is made from a number, and gives numbers")
      .worth(2)
      .hint(...hints.arguments),
    theTests("where takes any iterable, and keeps its items' type")
      .worth(3)
      .hint(...hints.generic),
    theTests("take takes any iterable, and keeps its items' type")
      .worth(3)
      .hint(...hints.generic),
    theTests("a page cannot be changed")
      .worth(3)
      .hint(
        "Neither property can be assigned, and the array cannot be changed either.",
        "That takes the word twice: `readonly songs: readonly string[];`",
      ),
    theTests("IConnection promises a page of T")
      .worth(2)
      .hint(...hints.arguments),
    theTests("MemoryConnection takes a readonly array and a number")
      .worth(2)
      .hint(...hints.arguments),
    theTests("a PagedReader gives its connection's type of item")
      .worth(3)
      .hint(
        "It is given a function that promises any connection. One T links that with the items.",
        "`constructor(private readonly tuneIn: () => Promise<IRadio>) {}`",
      ),
    theTests("a LineReader reads strings only")
      .worth(2)
      .hint(
        "LineReader has no type parameter. It fills in its base's.",
        "`class Playlist extends Queue<Song> { … }`",
      ),
    theTests("collect promises an array of the items' type")
      .worth(2)
      .hint(...hints.arguments),
    theHiddenTests("where and take work for any T")
      .worth(2)
      .hint(...hints.arguments),
    theHiddenTests("a subclass sees the hook's types").hint(
      "The hook declares its parameter even where it does not use it, and gives a boolean.",
      "A name that begins with _ says that it is unused: `protected announce(_song: string): string`",
    ),
  ],

  behaviour: [
    theTests("a Countdown counts down to 1").hint(...hints.countdown),
    theTests("each loop over a Countdown has its own place").hint(...hints.place),
    theTests("where keeps the items that pass").hint(...hints.where),
    theTests("where reads only what it needs").hint(...hints.lazy),
    theTests("take gives the first few items").hint(...hints.take),
    theTests("take reads only what it needs").hint(...hints.noMore),
    theTests("a MemoryConnection cuts its items into pages").hint(...hints.pages),
    theTests("a disposed MemoryConnection refuses to fetch").hint(...hints.disposed),
    theTests("a PagedReader gives the items of every page").hint(...hints.reader),
    theTests("a PagedReader fetches only what it needs").hint(...hints.fetches),
    theTests("a PagedReader closes its connection").hint(...hints.closes),
    theTests("a PagedReader asks its hook about each item").hint(...hints.hook),
    theTests("a LineReader leaves out blank lines").hint(...hints.lines),
    theTests("collect puts every item in an array").hint(...hints.collect),

    theHiddenTests("Countdowns from other numbers")
      .worth(3)
      .hint(
        "The start may be too large for an array, and next may be called again after the end.",
        ...hints.countdown,
      ),
    theHiddenTests("other loops over one Countdown")
      .worth(2)
      .hint("Try one whole loop over a countdown inside another.", ...hints.place),
    theHiddenTests("where with other items")
      .worth(2)
      .hint("Any value can be an item, and the items need not be in an array.", ...hints.where),
    theHiddenTests("where on other endless lists")
      .worth(2)
      .hint(
        "Every item, and not just the first, is found by reading no further than that item.",
        ...hints.lazy,
      ),
    theHiddenTests("take with other items and counts")
      .worth(2)
      .hint("Any value can be an item, and the items need not be in an array.", ...hints.take),
    theHiddenTests("take on other endless lists")
      .worth(3)
      .hint("At every moment, take has read just as many items as it has given.", ...hints.noMore),
    theHiddenTests("MemoryConnections with other page sizes")
      .worth(3)
      .hint("Pages may be asked for in any order, and more than once, whatever their size.", ...hints.pages),
    theHiddenTests("other MemoryConnections are disposed")
      .worth(2)
      .hint("Disposing, once or twice, closes every page of that one connection.", ...hints.disposed),
    theHiddenTests("a PagedReader with other pages")
      .worth(4)
      .hint(
        "Any value can be an item, any page can be empty, and each loop begins at page 0.",
        ...hints.reader,
      ),
    theHiddenTests("a PagedReader fetches other pages one at a time")
      .worth(3)
      .hint(
        "At every moment, the reader has fetched only the pages whose items were asked for.",
        ...hints.fetches,
      ),
    theHiddenTests("a PagedReader closes other connections")
      .worth(4)
      .hint(
        "Each loop opens a connection of its own, and closes it once, on whichever page it ends.",
        ...hints.closes,
      ),
    theHiddenTests("a PagedReader with other hooks")
      .worth(2)
      .hint("A subclass's hook may use its own fields, so call it as a method.", ...hints.hook),
    theHiddenTests("a LineReader with other lines")
      .worth(2)
      .hint(
        "Tabs and line breaks are white space too, and a line that is kept is not trimmed.",
        ...hints.lines,
      ),
    theHiddenTests("collect with other items")
      .worth(2)
      .hint("Any value can be an item, even an array, and each call starts afresh.", ...hints.collect),
  ],
});
