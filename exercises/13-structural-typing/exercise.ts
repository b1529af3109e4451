import { Node, type SourceFile, SyntaxKind, type Type } from "ts-morph";
import {
  defineExercise,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
  theType,
} from "typegrade";

function interfaceAround(type: Type, member: string): Node | undefined {
  const [declaration] = type.getProperty(member)?.getDeclarations() ?? [];
  return declaration?.getFirstAncestorByKind(SyntaxKind.InterfaceDeclaration);
}

function mergesFloorIn({ type }: { type: Type }) {
  if (!type.getProperty("floor")) return "IPlace has no floor. Add it in a second declaration of IPlace.";
  const declarations = (type.getSymbol()?.getDeclarations() ?? []).filter(Node.isInterfaceDeclaration);
  const node = interfaceAround(type, "floor");
  const isSeparate = node?.compilerNode !== interfaceAround(type, "name")?.compilerNode;
  if (declarations.length > 1 && isSeparate) return undefined;
  return { message: "floor should come from a second `interface IPlace`, apart from name.", node };
}

function checksLandmarks({ sourceFiles }: { sourceFiles: SourceFile[] }) {
  const isChecked = sourceFiles
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.SatisfiesExpression))
    .filter((node) => node.getExpression().getType().getProperty("museum"))
    .some((node) => {
      const wanted = node.getTypeNodeOrThrow().getType();
      const entry = wanted.getStringIndexType() ?? wanted.getProperty("museum")?.getTypeAtLocation(node);
      return entry?.getProperty("name");
    });
  return isChecked ? undefined : "Nothing checks LANDMARKS with `satisfies`, against a record of places.";
}

const hints = {
  optional: [
    "Two of the three members may be left out. Compare each one's type with the README.",
    "A `?` after the name makes a member optional: `readonly daysLeft?: number;`",
  ],
  readonly: ["Others may read each member, and not assign to it.", "`readonly title: string;`"],
  spot: [
    "It is a union of two types. The second has exactly two numbers, and cannot be changed.",
    "`type Reference = IBook | readonly [string, number];`",
  ],
  brand: [
    "Another name for number is still number. Join it with a member that no plain number has.",
    '`type Isbn = string & { brand: "isbn" };`',
  ],
  branding: [
    "Write the branded types out, for the parameter and the result, just as the README does.",
    "A sum on a branded number gives a plain number. `return text as Isbn;` puts a brand on.",
  ],
  arguments: [
    "Each parameter and result has just the type in the README.",
    "Look for `any`, `unknown`, `?`, and a parameter with no type.",
  ],
  satisfies: [
    "An annotation replaces what the compiler knows about the object. You want a check that keeps it.",
    'It goes after the value: `const SHELF = { moon: { title: "Moon", pages: 48 } } satisfies Record<string, IBook>;`',
  ],
  metres: [
    "Check the number first, and then give it back unchanged. 0 is a length.",
    "Every `<` with NaN is false. `Number.isFinite(x)` is false for both NaN and Infinity.",
  ],
  distance: [
    "Take one point's x from the other's, and the same for y. Do not round.",
    "`Math.hypot(3, 4)` is 5.",
  ],
  walking: [
    "A time is a length divided by a speed. Do not round.",
    "At 2 metres a second, 10 metres take 10 / 2 seconds.",
  ],
  pair: [
    "Find out which kind of spot it is. A pair has its x first.",
    '`"title" in reference ? reference.title : reference[0]`',
  ],
  plain: [
    "A value may have more members than its type says. Build a new object from just the two that you want.",
    "`{ ...book }` copies every field and no getter. `{ title: book.title }` takes just what it names.",
  ],
  nearest: [
    "Remember the best candidate so far, and return that object. A tie keeps the earlier one.",
    "Start with no best at all, and leave the array unsorted: `let best: T | undefined;`",
  ],
  floor: [
    "Only a floor that is undefined is left out. Compare your text with the README, space for space.",
    "`if (loan.daysLeft)` is false for 0. Ask `loan.daysLeft !== undefined`.",
  ],
  note: [
    "The note comes last, in brackets after one space. A missing or empty note adds nothing.",
    '`if (loan.reader)` is false for both undefined and "".',
  ],
} as const;

export default defineExercise({
  title: "It fits if it has the shape",

  structure: [
    theInterface("IPoint")
      .has("x", "y")
      .worth(3)
      .hint("A point is two properties, and nothing more.", "`interface IBook { readonly pages: number; }`"),
    theInterface("IPoint")
      .hasReadonly("x", "y")
      .hint(...hints.readonly),
    theInterface("IPlace")
      .extends("IPoint")
      .worth(2)
      .hint("Inherit x and y. Do not copy them.", "`interface ILoan extends IBook { … }`"),
    theInterface("IPlace")
      .has("x", "y", "name")
      .titled("IPlace requires only a position and a name")
      .worth(2)
      .hint(...hints.optional),
    theInterface("IPlace")
      .satisfies("IPlace gets floor from a second declaration", mergesFloorIn)
      .worth(3)
      .hint(
        "Two interfaces with one name become one. Two types with one name are an error.",
        "Export both: `export interface IShelf { … }`, and below it `export interface IShelf { … }` again.",
      ),
    theType("Spot")
      .isExported()
      .hint(...hints.spot),
    ...["Metres", "Seconds"].map((name) =>
      theType(name)
        .isExported()
        .hint(...hints.brand),
    ),
    theFunction("distance")
      .takes("IPoint")
      .worth(2)
      .hint(
        "Ask for no more than a position, so that anything with one fits.",
        "`function weigh(book: IBook)`",
      ),
    theFunction("describePlace")
      .takes("IPlace")
      .worth(2)
      .hint("Name your interface as the parameter's type.", "`function status(loan: ILoan): string`"),
    theCode()
      .satisfies("LANDMARKS is checked with satisfies", checksLandmarks)
      .worth(4)
      .hint(...hints.satisfies),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    theTests("IPoint's x and y are numbers").hint(...hints.arguments),
    theTests("a place has a name, and may have a note and a floor")
      .worth(3)
      .hint(...hints.optional),
    theTests("a place's members are readonly").hint(...hints.readonly),
    theTests("a Spot is a point or a readonly pair")
      .worth(2)
      .hint(...hints.spot),
    theTests("a plain number is neither Metres nor Seconds")
      .worth(3)
      .hint(...hints.brand),
    theTests("Metres and Seconds cannot be mixed up")
      .worth(2)
      .hint("Two types with the same shape are the same type, so the brands must differ.", hints.brand[1]),
    theTests("metres and distance give Metres")
      .worth(2)
      .hint(...hints.branding),
    theTests("walkingTime takes Metres and gives Seconds")
      .worth(2)
      .hint(...hints.branding),
    theTests("nearest gives back the caller's own type")
      .worth(3)
      .hint(
        "A result of type IPoint forgets the rest of the candidate. The array is readonly, and may be empty.",
        "`function thickest<T extends IBook>(books: readonly T[]): T | undefined`",
      ),
    theTests("toPoint and describePlace have the right types")
      .worth(2)
      .hint(...hints.arguments),
    theTests("LANDMARKS keeps what the compiler knows")
      .worth(2)
      .hint(...hints.satisfies),
    theHiddenTests("a Spot is nothing else").hint(...hints.spot),
    theHiddenTests("distance and nearest take nothing but points").hint(...hints.arguments),
  ],

  behaviour: [
    theTests("metres lets only lengths through").hint(...hints.metres),
    theTests("distance measures between any two points").hint(...hints.distance),
    theTests("walkingTime turns metres into seconds").hint(...hints.walking),
    theTests("toPoint reads a pair").hint(...hints.pair),
    theTests("toPoint keeps only x and y")
      .worth(2)
      .hint(...hints.plain),
    theTests("nearest gives the closest candidate itself")
      .worth(2)
      .hint(...hints.nearest),
    theTests("describePlace shows a floor if there is one").hint(...hints.floor),
    theTests("describePlace shows a note if there is one").hint(...hints.note),
    theTests("nearest finds each landmark")
      .worth(2)
      .needs("nearest gives the closest candidate itself")
      .hint("Compare LANDMARKS with the README's table, value by value.", "The station has no floor at all."),

    theHiddenTests("metres with other numbers")
      .worth(5)
      .hint("The rule is for every number, however small or large.", ...hints.metres),
    theHiddenTests("distance between other points")
      .worth(5)
      .hint(
        "Points may lie in any direction from each other, near or far, or in the same spot.",
        ...hints.distance,
      ),
    theHiddenTests("walkingTime for other lengths")
      .worth(3)
      .hint("One formula serves every length, however short or long.", ...hints.walking),
    theHiddenTests("toPoint with other pairs")
      .worth(4)
      .hint("Any number can be in a pair, and the pair stays as it was.", ...hints.pair),
    theHiddenTests("toPoint with other objects")
      .worth(5)
      .hint("A point may have any other members, and its x and y may be any numbers.", ...hints.plain),
    theHiddenTests("nearest among other candidates")
      .worth(7)
      .hint("The closest may stand anywhere in the array, and be very near or very far.", ...hints.nearest),
    theHiddenTests("describePlace with other floors")
      .worth(5)
      .hint(
        "Any number can be a floor. An optional member may also be there and hold undefined.",
        ...hints.floor,
      ),
    theHiddenTests("describePlace with other notes")
      .worth(4)
      .hint("Try a place that has both a floor and a note, and one whose note is undefined.", ...hints.note),
  ],
});
