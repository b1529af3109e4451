import { Node, type Type } from "ts-morph";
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
  "List the members in the README, and require no others.",
  "A type parameter follows the name: `interface IMixable<T> { mixWith(other: T): T; }`",
];
const implementsHints = [
  "The class needs every member of the interface, and must also say which interface it follows.",
  "Several go in one clause, with commas: `class Paint implements IMixable<Paint>, IDryable { … }`",
];
const genericHints = [
  "Use T wherever the README does, so that the caller's type goes in and comes out.",
  "Look for `any`, `unknown`, `object`, `?`, and a class where T belongs.",
];
const constraintHints = [
  "The class needs a type parameter, and a constraint that says what T can do with its own kind.",
  "`class Bucket<T extends IMixable<T>> { … }`",
];
const compareHints = [
  "The answer is a number: below 0 if this amount is the smaller, above 0 if the larger, 0 for a tie.",
  "What is the sign of `a - b` when a is the smaller?",
];
const providerHints = [
  "Take the symbol and the separator from the provider each time, and add no spaces or grouping.",
  "`Math.floor(135 / 60)` is the 2 whole hours in 135 minutes, and `135 % 60` is the 15 left over.",
];
const digitHints = [
  "Try amounts below one unit, whole units, and fewer than ten cents.",
  '`String(6).padStart(2, "0")` is "06".',
];
const equalHints = [
  "A clone is a real Product, with the values that the original has now.",
  "`{ ...this }` and structuredClone lose the class. Use `new`.",
];
const separateHints = [
  "Which of the three properties can be changed from inside? The clone needs its own.",
  "`[...singers]` is a new array with the same strings.",
];
const basketHints = [
  "The clone is a new Basket, with a new array, in which each item is a clone too.",
  "`songs.map((song) => song.title)` makes a new array from what each item gives.",
];
const naturalHints = [
  "The comparer has no opinion of its own. It asks the first item about the second.",
  "`<` and `-` never call a method of yours, so call it yourself.",
];
const nameHints = [
  "`<` puts every capital before every small letter, and plain localeCompare tells them apart too.",
  'Put both names in one case first: `"Rain".toLowerCase()`. A tie must give 0.',
];
const sortHints = [
  "Call compare on the comparer itself, and never swap two items that tie.",
  "A method passed by name loses its `this`. Wrap it: `(a, b) => referee.judge(a, b)`",
];
const newArrayHints = [
  "The result is a new array of the same items, however short the list is. The caller's is untouched.",
  "`sort` changes the array that it is called on, and `toSorted` makes a new one.",
];

/** `unknown`, `object` and `{}` fit in any `< >`, and promise nothing. */
function isVague(type: Type): boolean {
  return !type.isTypeParameter() && type.getProperties().length === 0;
}

/** Two checks: that the class declares the contract, and that it fills in the contract's T. */
function implementsFor(name: string, contract: string, method: string, argument: string) {
  const declared = theClass(name)
    .implements(contract)
    .worth(2)
    .hint(...implementsHints);
  const filledIn = theClass(name)
    .satisfies(`${name}'s ${contract} is for ${argument}`, ({ type }) => {
      const vague = (type.getSymbol()?.getDeclarations() ?? [])
        .flatMap((node) => (Node.isClassLikeDeclarationBase(node) ? node.getImplements() : []))
        .filter((clause) => clause.getType().getProperty(method))
        .flatMap((clause) => clause.getTypeArguments())
        .find((node) => isVague(node.getType()));
      return vague && { message: `This promises too little. Put ${argument} in the < >.`, node: vague };
    })
    .needs(declared)
    .hint(
      "The type in the < > takes the place of T in every member of the interface.",
      "A paint mixes with paints, not with anything at all: `class Paint implements IMixable<Paint>`",
    );
  return [declared, filledIn];
}

export default defineExercise({
  title: "Compare, clone and format",

  structure: [
    theInterface("IComparable")
      .has("compareTo")
      .hint(...memberHints),
    theInterface("IComparer")
      .has("compare")
      .hint(...memberHints),
    theInterface("ICloneable")
      .has("clone")
      .hint(...memberHints),
    theInterface("IFormatProvider")
      .has("currencySymbol", "decimalSeparator")
      .hint(
        "A provider is two properties, and no methods.",
        "`interface IDateStyle { readonly separator: string; }`",
      ),
    theInterface("IFormattable")
      .has("format")
      .hint(
        "It has one method, and no type parameter.",
        "`interface IDryable { dry(heater: IHeater): void; }`",
      ),
    ...implementsFor("Money", "IComparable", "compareTo", "Money"),
    theClass("Money")
      .implements("IFormattable")
      .hint(...implementsHints),
    ...implementsFor("Product", "ICloneable", "clone", "Product"),
    ...implementsFor("Basket", "ICloneable", "clone", "Basket<T>"),
    ...implementsFor("NaturalOrder", "IComparer", "compare", "T"),
    ...implementsFor("NameOrder", "IComparer", "compare", "Product"),
    theFunction("sortWith")
      .takes("IComparer")
      .hint(
        "Which type lets a caller pass any order, even one that is not written yet?",
        "A function can have a type parameter too: `function stir<T>(thing: IMixable<T>): T`",
      ),
    theCode().avoidsAny(),
    theCode().avoidsSuppressions(),
    theCode().compiles(),
  ],

  types: [
    ...["IComparable compares with a T", "IComparer compares two of T", "ICloneable gives a T"].map((title) =>
      theTests(title)
        .worth(2)
        .hint(...genericHints),
    ),
    theTests("a provider is two readonly strings")
      .worth(2)
      .hint("Whoever is handed a provider may read it, and not change it.", "`readonly separator: string;`"),
    theTests("IFormattable takes a provider and gives a string").hint(
      "Compare the parameter and the result with the README.",
      "An interface can be a parameter's type: `show(style: IDateStyle): string;`",
    ),
    theTests("Money's cents are a readonly number")
      .worth(2)
      .hint(
        "Money is safe to share only because nobody can change it.",
        "This declares the property and fills it: `constructor(readonly litres: number) {}`",
      ),
    theTests("Money's methods have the right types").hint(
      "They take what the interfaces say, with Money in place of T.",
      "Look for `any`, `unknown`, and a comparison that gives a boolean.",
    ),
    theTests("Product has the right types")
      .worth(2)
      .hint(
        "All three properties are public, name and price can be assigned, and a clone is a Product.",
        "`constructor(public title: string, public singers: string[]) {}`",
      ),
    theTests("Basket keeps its items' type, and needs them cloneable")
      .worth(3)
      .hint(...constraintHints),
    theTests("NaturalOrder needs items that compare with their own kind")
      .worth(3)
      .hint(...constraintHints),
    theTests("NameOrder compares products").hint(
      "compare takes two products and gives a number.",
      "Look for `any`, `unknown`, and `string` where a product belongs.",
    ),
    theTests("sortWith takes a readonly array and keeps its items' type")
      .worth(2)
      .hint(
        "One T links the items, the comparer and the result. Only the parameter is readonly.",
        "`function shuffle<T>(cards: readonly T[]): T[]`",
      ),
    theHiddenTests("the contracts work for any T").hint(...genericHints),
    theHiddenTests("sortWith works for any T").hint(...genericHints),
  ],

  behaviour: [
    theTests("Money compares by amount").hint(...compareHints),
    theTests("Money is written as the provider says").hint(...providerHints),
    theTests("cents always have two digits").hint(...digitHints),
    theTests("a product's clone is an equal Product").hint(...equalHints),
    theTests("a product and its clone change separately").hint(...separateHints),
    theTests("a basket's clone is deep").hint(...basketHints),
    theTests("NaturalOrder asks the items").hint(...naturalHints),
    theTests("NameOrder goes from A to Z, whatever the case").hint(...nameHints),
    theTests("sortWith follows the comparer, and is stable").hint(...sortHints),
    theTests("sortWith gives a new array").hint(...newArrayHints),

    theHiddenTests("Money compares other amounts")
      .worth(4)
      .hint("The order must hold for any two amounts, however large or close.", ...compareHints),
    theHiddenTests("Money with other providers")
      .worth(4)
      .hint(
        "The symbol and the separator may be any text, and one amount may be shown in many ways.",
        ...providerHints,
      ),
    theHiddenTests("Money with every number of cents")
      .worth(3)
      .hint(
        "The digits must be exact for every amount, however large. Fractions such as 0.29 are not exact.",
        ...digitHints,
      ),
    theHiddenTests("other products' clones are equal")
      .worth(3)
      .hint(
        "A clone has the values that the product has at that moment, and its price is still a Money.",
        ...equalHints,
      ),
    theHiddenTests("other products and their clones change separately")
      .worth(4)
      .hint("Every clone has its own tags, however many tags and clones there are.", ...separateHints),
    theHiddenTests("baskets of other things")
      .worth(5)
      .hint(
        "A basket may hold anything, or nothing. Only an item's own clone() knows how to copy it.",
        ...basketHints,
      ),
    theHiddenTests("NaturalOrder with other items")
      .worth(4)
      .hint("The items may be of any class. Only their compareTo knows their order.", ...naturalHints),
    theHiddenTests("NameOrder with other names")
      .worth(4)
      .hint("Every letter of both names counts, and the case of neither does.", ...nameHints),
    theHiddenTests("sortWith with other items and many ties")
      .worth(6)
      .hint(
        "The list may be long and hold any values. Ties keep their order under every comparer.",
        ...sortHints,
      ),
    theHiddenTests("sortWith always gives a new array of the same items")
      .worth(3)
      .hint(
        "The array is new even when there is nothing to sort, and the items in it are not copies.",
        ...newArrayHints,
      ),
  ],
});
