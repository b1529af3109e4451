import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const repositories = ["InMemoryCustomerRepository", "FileCustomerRepository", "DatabaseCustomerRepository"];

const orderHints = [
  "Saving an id again replaces that customer in its place. Any number can be an id, and any text a name.",
  "A Map keeps keys in the order they were first set. A plain object sorts number keys.",
  "In an array, `songs.findIndex((song) => song.id === id)` gives the place to replace, or -1.",
];
const copyHints = [
  "Could a caller hold the same object that the store holds? Do two stores use the same variable?",
  "Copy on the way in and on both ways out. Copying an array does not copy the objects in it.",
  "`{ ...song }` copies one object, and `songs.map((song) => ({ ...song }))` copies each one.",
];
const fileHints = [
  "A new repository knows only the path, so each save must leave every customer in that file.",
  "Read what is there, change it, and write all of it back. A missing file counts as empty.",
  '`writeFileSync(path, JSON.stringify(songs))` writes; `JSON.parse(readFileSync(path, "utf8"))` reads.',
];
const damageHints = [
  "A missing file is an empty store, but a damaged file is an error. Does your code tell them apart?",
  "JSON.parse throws by itself. Let that error out, and read before you write.",
];
const databaseHints = [
  "Keep everything in the database that the constructor was given, and nothing anywhere else.",
  "Keys and values are text: `String(42)` makes a key, and `JSON.stringify(song)` a value.",
];
const getCustomerHints = [
  "The service stores no customers of its own. Who does?",
  "Keep the constructor's argument in a field, and ask it on every call.",
];
const updateHints = [
  "What a repository hands out is a copy. What must happen for a change to last?",
  "Look the customer up, stop if there is none, then save the changed customer.",
  "`{ ...song, title }` is a copy of song with another title.",
];
const factoryHints = [
  "Each call builds a new repository, from the path or the database in the configuration.",
  'Inside `case "post":` of `switch (delivery.kind)`, TypeScript lets you read that kind\'s fields.',
];

export default defineExercise({
  title: "Depend on the interface, inject the class",
  given: ["src/support.ts"],

  structure: [
    theInterface("ICustomerRepository")
      .has("getById", "save", "getAll")
      .worth(4)
      .hint(
        "List the three methods in the README, and require no others.",
        "A method in an interface has no body: `interface IClock { hour(): number; }`",
      ),
    ...repositories.map((name) =>
      theClass(name)
        .implements("ICustomerRepository")
        .worth(3)
        .hint(
          "The class needs all three methods, and must also say which interface it follows.",
          "The clause goes after the name: `class WallClock implements IClock { … }`",
        ),
    ),
    theClass("CustomerService")
      .has("getCustomer", "updateAddress")
      .worth(2)
      .hint("The service has two public methods.", "Compare their names with the README, letter by letter."),
    theClass("CustomerService")
      .constructorTakes("ICustomerRepository")
      .titled("CustomerService is given an ICustomerRepository")
      .worth(3)
      .hint(
        "Which type lets a caller pass any repository, even one that is not written yet?",
        "This takes a dependency and keeps it: `constructor(private readonly clock: IClock) {}`",
      ),
    theClass("CustomerService")
      .neverNames(...repositories)
      .titled("CustomerService names no repository class")
      .worth(2)
      .hint(
        "Whoever creates the service chooses the storage. The service never does.",
        "Look for a repository class in a type, a default value, a `new` or an `instanceof`.",
      ),
    theFunction("createRepository")
      .returns("ICustomerRepository")
      .worth(2)
      .hint(
        "Callers should not learn which class they got. Write the return type out.",
        "It goes after the parameters: `function createClock(): IClock { … }`",
      ),
    theCode().avoidsAny().worth(1),
    theCode().avoidsSuppressions().worth(1),
    theCode().compiles().worth(1),
  ],

  types: [
    theTests("ICustomerRepository's methods have the right types")
      .worth(4)
      .hint(
        "Compare each parameter and result with the README. What comes back for an unknown id?",
        "A result that may be missing is a union: `find(title: string): Song | undefined`",
      ),
    ...repositories.map((name) =>
      theTests(`${name} has the right types`)
        .worth(3)
        .hint(
          "Compare the constructor and the methods with the README. Ask for an interface, not a class.",
          "JSON.parse gives `any`, so write the return type of a method that uses it: `load(): Song[]`",
        ),
    ),
    theTests("CustomerService's methods have the right types")
      .worth(3)
      .hint(
        "One method may find nobody, and the other says whether it worked.",
        "Give each parameter and result a type: `rename(id: number, title: string): boolean`",
      ),
    theTests("createRepository takes a StorageConfig")
      .worth(2)
      .hint(
        "The parameter's type is written for you in support.ts.",
        "Use it by name: `function deliver(delivery: Delivery)`",
      ),
    theHiddenTests("ICustomerRepository refuses wrong arguments")
      .worth(3)
      .hint(
        "Each parameter has just the type in the README.",
        "Look for `any`, `unknown`, `?` and `Partial`.",
      ),
    theHiddenTests("CustomerService refuses wrong arguments")
      .worth(2)
      .hint("Each parameter has just the type in the README.", "Look for `any`, `unknown`, `?` and unions."),
    theHiddenTests("createRepository refuses half a configuration")
      .worth(2)
      .hint("StorageConfig knows what each kind needs.", "Use it in place of a looser type of your own."),
  ],

  behaviour: [
    theTests("a later repository sees what is in the file").hint(...fileHints),
    theTests("a later repository sees what is in the database").hint(...databaseHints),
    ...repositories.flatMap((name) => [
      theTests(`${name} saves and finds customers`).hint(...orderHints),
      theTests(`${name} keeps its data to itself`).hint(...copyHints),
    ]),
    theTests("a file that is not JSON is refused and left alone").hint(...damageHints),
    theTests("getCustomer asks the repository it was given").hint(...getCustomerHints),
    theTests("updateAddress saves for a known id only").hint(...updateHints),
    theTests("createRepository follows the configuration").hint(...factoryHints),

    ...repositories.flatMap((name) => [
      theHiddenTests(`${name} with other customers`)
        .worth(4)
        .hint(
          "The rules hold for every id and every text, and for a customer who is saved again from any place in the list.",
          ...orderHints,
        ),
      theHiddenTests(`${name} shares no objects`)
        .worth(2)
        .hint(
          "Every customer is copied, on every way in and out, and also when it replaces another.",
          ...copyHints,
        ),
    ]),
    theHiddenTests("the file alone holds everything that was saved")
      .worth(3)
      .hint(
        "Several repositories may take turns with one file. Each must keep all that the others saved.",
        ...fileHints,
      ),
    theHiddenTests("other damaged files are refused and left alone")
      .worth(3)
      .hint("Any text that is not JSON is refused, by each of the three methods.", ...damageHints),
    theHiddenTests("the database alone holds everything that was saved")
      .worth(3)
      .hint(
        "Several repositories may take turns with one database. Each must keep all that the others saved.",
        ...databaseHints,
      ),
    theHiddenTests("getCustomer with other customers")
      .worth(3)
      .hint(
        "Each service asks its own repository on every call, since what it holds may have changed.",
        ...getCustomerHints,
      ),
    theHiddenTests("updateAddress with other customers")
      .worth(4)
      .hint("Every known id gives true, whatever the id and the new address are.", ...updateHints),
    theHiddenTests("createRepository with other configurations")
      .worth(4)
      .hint("Each call builds a new repository from that call's own configuration.", ...factoryHints),
  ],
});
