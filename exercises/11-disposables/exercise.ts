import { Node, type SourceFile, SyntaxKind, VariableDeclarationKind } from "ts-morph";
import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const memberHints = [
  "Each small interface has only its own share of the members.",
  "A type parameter follows the name: `interface IFillable<T> { fill(load: T): void; }`",
];
const extendsHints = [
  "Inherit the members. Do not copy them.",
  "Several bases go in one clause: `interface IWasher extends IFillable<string>, ISpinnable {}`",
] as const;
const implementsHints = [
  "The class needs every member, inherited ones too, and must also say which interfaces it follows.",
  "`class Tap implements Disposable { [Symbol.dispose](): void { … } }`",
] as const;
const genericHints = [
  "Use T wherever the README does. Only read may give undefined.",
  "Look for `any`, `unknown`, `?`, and `string` where T belongs.",
];
const copyTypeHints = [
  "Each parameter is a function that opens one end. Both ends close, one reads, and the other writes the same T.",
  "`function wash<T>(rent: () => IFillable<T> & ISpinnable): void`",
];
const lineHints = [
  "Each file has its own queue: lines join at the back and leave from the front, unchanged.",
  "`push` adds to the end of an array. `shift` takes from its start, and gives undefined if it is empty.",
];
const closedHints = [
  "Closing and disposing do the same, and never throw. After either, both read and write throw.",
  "Let one call the other: `[Symbol.dispose](): void { this.turnOff(); }`",
];
const capacityHints = [
  "Add up the items' lengths, the newest included. Reaching the capacity exactly is enough.",
  "If you keep a running total, it goes back to 0 with every flush.",
];
const flushHints = [
  "Write each held item by itself, oldest first. Afterwards there are no items, and no length is counted.",
  "`loads.splice(0)` empties the array and gives what it held.",
];
const disposeBufferHints = [
  "Whatever is still held must reach the target, and the target is not yours to close.",
  "`using` calls `[Symbol.dispose]()`, with the square brackets, and never a method called dispose.",
];
const itemHints = [
  "Read once for each item, and stop only at undefined.",
  '`while (load)` also stops at "", 0 and null. Compare with `!== undefined`.',
];
const orderHints = [
  "Call each opening function once, the source's first. `using` closes them in the opposite order.",
  "`using cold = openTap();` needs no close() of your own.",
];
const cleanUpHints = [
  "Each end must be looked after from the moment that it is open. Do not catch the error.",
  "Put `using` on the very line that opens it: `using cold = openTap();`",
];
const groupHints = [
  "Keep the resources in an array of your own, go through it backwards, and forget them.",
  "`taps.splice(0).reverse()` empties the array and gives what it held, last first.",
];
const groupErrorHints = [
  "Catch round each resource, keep the first error, and throw that very error at the end.",
  "`catch (error) { problems.push(error); }` goes inside the loop.",
];

const TOO_NEW = ["DisposableStack", "AsyncDisposableStack", "SuppressedError"];

function isOwn(node: Node, sourceFiles: SourceFile[]): boolean {
  return sourceFiles.some((file) => file.compilerNode === node.getSourceFile().compilerNode);
}

/** A built-in that compiles and that Node 20 lacks. A class of the student's own may have the same name. */
function findTooNew(sourceFiles: SourceFile[]): Node | undefined {
  return sourceFiles
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
    .filter((name) => TOO_NEW.includes(name.getText()) && !name.getParentIfKind(SyntaxKind.TypeReference))
    .find((name) =>
      name
        .getSymbol()
        ?.getDeclarations()
        .every((node) => !isOwn(node, sourceFiles)),
    );
}

/** Every node of this code, and of any code of the student's that it refers to. */
function nodesReachedFrom(start: Node, sourceFiles: SourceFile[]): Node[] {
  const reached = new Map([[start.compilerNode, start]]);
  const nodes = new Map<unknown, Node>();
  for (const code of reached.values()) {
    for (const node of code.getDescendants()) {
      nodes.set(node.compilerNode, node);
      const symbol = Node.isIdentifier(node) ? node.getSymbol() : undefined;
      for (const declaration of (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? []) {
        if (isOwn(declaration, sourceFiles)) reached.set(declaration.compilerNode, declaration);
      }
    }
  }
  return [...nodes.values()];
}

/** One `using` is enough in a helper that holds each end in turn, but not beside a `finally` for the other end. */
function holdsBothWithUsing({ declaration, sourceFiles }: { declaration: Node; sourceFiles: SourceFile[] }) {
  const nodes = nodesReachedFrom(declaration, sourceFiles);
  const held = nodes
    .filter(Node.isVariableDeclarationList)
    .filter((list) => list.getDeclarationKind() === VariableDeclarationKind.Using)
    .flatMap((list) => list.getDeclarations());
  if (held.length === 0)
    return "copy has no using declaration. Declare the source and the target with using, in place of const.";
  const node = nodes.filter(Node.isTryStatement).find((each) => each.getFinallyBlock());
  if (held.length > 1 || !node) return undefined;
  return {
    message: "copy holds only one end with using. Use it for the other too, in place of finally.",
    node,
  };
}

export default defineExercise({
  title: "Small interfaces, and cleaning up",

  structure: [
    theInterface("IReadable")
      .has("read")
      .worth(2)
      .hint(...memberHints),
    theInterface("IWritable")
      .has("write")
      .worth(2)
      .hint(...memberHints),
    theInterface("ICloseable")
      .extends("Disposable")
      .worth(2)
      .hint(
        "Disposable is built in. Extend it, and do not declare one of your own.",
        "`interface ITap extends Disposable { … }`",
      ),
    theInterface("ICloseable")
      .has("isClosed", "close", "[Symbol.dispose]")
      .worth(2)
      .hint(
        "It has two members of its own, and inherits the third.",
        "A property and a method: `interface ITap { readonly isOn: boolean; turnOff(): void; }`",
      ),
    theInterface("IFile")
      .extends("IReadable", "IWritable", "ICloseable")
      .worth(3)
      .hint(...extendsHints),
    theInterface("IFile")
      .has("read", "write", "isClosed", "close", "[Symbol.dispose]")
      .titled("IFile requires just what its three parts do")
      .hint("Everything comes from the three bases, so its own braces stay empty.", extendsHints[1]),
    theClass("MemoryFile")
      .implements("IFile")
      .worth(2)
      .hint(...implementsHints),
    theClass("WriteBuffer")
      .implements("IWritable<T>", "Disposable")
      .titled("WriteBuffer implements IWritable and Disposable")
      .worth(2)
      .hint(
        implementsHints[0],
        "A class passes its type parameter on: `class Drum<T> implements IFillable<T>, ISpinnable { … }`",
      ),
    theClass("WriteBuffer")
      .constructorTakes("IWritable")
      .hint(
        "The buffer only writes to its target. Which is the smallest interface that allows that?",
        "`constructor(private readonly machine: IFillable<T>) {}`",
      ),
    theFunction("copy")
      .satisfies("copy holds what it opens with using", holdsBothWithUsing)
      .worth(2)
      .hint(
        "`using` does the work of a try and a finally, for each thing that it holds.",
        "`using cold = openTap();` is disposed when the function ends, however it ends.",
      ),
    theClass("ResourceGroup")
      .implements("Disposable")
      .worth(2)
      .hint(...implementsHints),
    theCode()
      .satisfies("No DisposableStack or SuppressedError", ({ sourceFiles }) => {
        const node = findTooNew(sourceFiles);
        const problem = "compiles, but Node 20 does not have it.";
        return node && { message: `${node.getText()} ${problem} Do without it.`, node };
      })
      .hint(
        "An ordinary array can hold the resources, and another the errors that you catch.",
        "`const problems: unknown[] = [];` and then `catch (error) { problems.push(error); }`",
      ),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    ...["IReadable gives a T, or undefined", "IWritable takes a T"].map((title) =>
      theTests(title)
        .worth(2)
        .hint(...genericHints),
    ),
    theTests("ICloseable's members have the right types")
      .worth(3)
      .hint(
        "Others may ask whether it is closed, but only close() may change that.",
        "`readonly isOn: boolean;`",
      ),
    theTests("IFile reads and writes strings")
      .worth(2)
      .hint("IFile has no type parameter. It fills in the T of its bases.", extendsHints[1]),
    theTests("MemoryFile has the right types").hint(
      "Its constructor takes nothing, and its members have IFile's types.",
      "Look for `any`, `unknown`, and a method where a property belongs.",
    ),
    theTests("WriteBuffer takes only its T")
      .worth(3)
      .hint(
        "One T links the target with what write accepts. The capacity is a number, and flush is public.",
        "`class Drum<T> { constructor(private readonly next: IFillable<T>) {} fill(load: T): void { … } }`",
      ),
    theTests("WriteBuffer's T is anything with a length")
      .worth(3)
      .hint(
        "The constraint names the one property that the buffer reads, and no particular type.",
        "`class Drum<T extends { readonly grams: number }> { … }`",
      ),
    theTests("copy asks for no more than it needs")
      .worth(3)
      .hint(...copyTypeHints),
    theTests("add takes a Disposable, and gives back the same type")
      .worth(3)
      .hint(
        "If add returned a plain Disposable, the caller could do nothing else with it.",
        "A method can have its own type parameter: `weigh<T extends IWeighed>(load: T): T`",
      ),
    theHiddenTests("IReadable and IWritable work for any T").hint(...genericHints),
    theHiddenTests("copy's two ends share one T")
      .worth(2)
      .hint(...copyTypeHints),
  ],

  behaviour: [
    theTests("a file gives each line once, oldest first").hint(...lineHints),
    theTests("a closed file says so, and refuses to work").hint(...closedHints),
    theTests("a buffer holds items until their lengths reach its capacity").hint(...capacityHints),
    theTests("flush empties the buffer into the target").hint(...flushHints),
    theTests("disposing a buffer flushes it, and leaves the target open").hint(...disposeBufferHints),
    theTests("copy moves every item, and counts them").hint(...itemHints),
    theTests("copy closes the target, then the source").hint(...orderHints),
    theTests("copy cleans up after a throw").hint(...cleanUpHints),
    theTests("a group disposes the last added first, and only once").hint(...groupHints),
    theTests("a group goes on after a throw, then throws the first error").hint(...groupErrorHints),

    theHiddenTests("files with other lines")
      .worth(4)
      .hint(
        "Each file has its own lines, keeps any text unchanged, and can be written to after it has run empty.",
        ...lineHints,
      ),
    theHiddenTests("files closed and disposed in any order")
      .worth(4)
      .hint(
        "A file may be closed, disposed or both, with or without unread lines. Other files stay open.",
        ...closedHints,
      ),
    theHiddenTests("buffers with other items and capacities")
      .worth(5)
      .hint(
        "The rule holds for any item with a length, long or short, and for every batch.",
        ...capacityHints,
      ),
    theHiddenTests("flush at other times")
      .worth(3)
      .hint(
        "flush may come at any time, and each buffer has its own items and its own total.",
        ...flushHints,
      ),
    theHiddenTests("other buffers are flushed when disposed")
      .worth(3)
      .hint(
        "Disposing passes on every item that is held, whatever its length, and asks the target only to write.",
        ...disposeBufferHints,
      ),
    theHiddenTests("copy with other items")
      .worth(4)
      .hint("Every value but undefined is an item, and there may be any number of them.", ...itemHints),
    theHiddenTests("copy closes in order, however much there is")
      .worth(3)
      .hint(
        "Both ends are opened and closed in the same order for any source, even an empty one.",
        ...orderHints,
      ),
    theHiddenTests("copy cleans up whichever step throws")
      .worth(5)
      .hint("Any step may throw, and so may two. Whatever was opened is still closed.", ...cleanUpHints),
    theHiddenTests("groups of other sizes")
      .worth(4)
      .hint("A group may hold any number of resources, and each group has its own.", ...groupHints),
    theHiddenTests("groups in which other resources throw")
      .worth(4)
      .hint(
        "Any of the resources may throw. The first error itself comes out, and a second dispose does nothing.",
        ...groupErrorHints,
      ),
    theHiddenTests("groups pass on whatever was thrown").hint(
      "What is thrown need not be an Error, and may be a value that `if` takes for false.",
      "Ask whether anything was caught, and not what it was: `if (problems.length > 0)`",
    ),
  ],
});
