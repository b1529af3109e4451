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

const sinks = ["ConsoleSink", "FileSink"];

const memberHints = [
  "List the methods in the README, and require no others.",
  "A method in an interface has no body: `interface IHeater { heat(degrees: number): void; }`",
];
const implementsHints = [
  "The class needs every method of the interface, and must also say which interface it follows.",
  "The clause goes after the name: `class Kettle implements IHeater { … }`",
];
const argumentHints = [
  "Each parameter has just the type in the README, and the methods return nothing.",
  "Look for `any`, `unknown`, `?`, and `string` where a level belongs.",
];
const consoleHints = [
  "Each level has its own console method. The line is printed once, just as it came.",
  "The level and the method are not always spelt alike, and the label is Logger's job.",
];
const lineHints = [
  "The line and one line break must be in the file by the time write returns. Add nothing else.",
  'In node:fs, the functions whose names end in Sync finish before they return. A line break is "\\n".',
];
const appendHints = [
  "Neither the constructor nor write may lose what is in the file, whoever put it there.",
  "writeFileSync replaces what a file holds, and appendFileSync adds to its end.",
];
const labelHints = [
  "A sink gets the level as it came, and a line: the label, one space, then the message unchanged.",
  '`"tea".toUpperCase()` is "TEA".',
];
const shortFormHints = [
  "Each of the three must do just what log does for its level, dropping included.",
  "Let log do the work. One method calls another through `this`: `this.heat(100)`",
];
const levelHints = [
  "A message at minLevel itself is kept. With no minLevel, everything is.",
  "`<` compares strings by the alphabet, so turn each level into a number first.",
  '`["small", "medium", "large"].indexOf(size)` gives 0, 1 or 2.',
];
const everySinkHints = [
  "Each sink gets each line once, first sink first.",
  "`for (const cup of cups)` visits the items. With `in` for `of`, you get their indexes.",
];
const brokenSinkHints = [
  "After a sink throws, the next one still gets this line, and all of them get the next line.",
  "Is your `try` around the whole loop, or around one write?",
];
const targetHints = [
  "The target decides which sinks go in the logger's array, and the path goes to the file's sink.",
  'After `if (order.to !== "counter")`, TypeScript lets you read the fields of the other cases.',
];
const passOnHints = [
  "Whatever the target, the logger needs the configuration's minLevel.",
  "Passing `undefined` for a parameter that has a default gives the default.",
];

export default defineExercise({
  title: "A small system, put together by configuration",

  structure: [
    theType("LogLevel")
      .isExported()
      .worth(1)
      .hint(
        "A level is one of three strings.",
        'Join them with `|`: `export type Size = "small" | "large";`',
      ),
    theInterface("ILogSink")
      .has("write")
      .worth(2)
      .hint(...memberHints),
    theInterface("ILogger")
      .has("log", "info", "warning", "error")
      .worth(3)
      .hint(...memberHints),
    ...sinks.map((name) =>
      theClass(name)
        .implements("ILogSink")
        .worth(2)
        .hint(...implementsHints),
    ),
    theClass("Logger")
      .implements("ILogger")
      .worth(3)
      .hint(...implementsHints),
    theClass("Logger")
      .constructorTakes("ILogSink")
      .titled("Logger is given an array of ILogSink")
      .worth(3)
      .hint(
        "Which type lets a caller pass any sinks, even ones that are not written yet?",
        "This takes several and keeps them: `constructor(private readonly heaters: readonly IHeater[]) {}`",
      ),
    theClass("Logger")
      .neverNames(...sinks)
      .titled("Logger names neither sink class")
      .worth(3)
      .hint(
        "Whoever creates the logger chooses the sinks. The logger never does.",
        "Look for a sink class in a type, a default value, a `new` or an `instanceof`.",
      ),
    theType("LoggerConfig")
      .isExported()
      .worth(1)
      .hint(
        "A configuration has one of two shapes: with a path, or without.",
        'Join shapes with `|`: `export type Order = { to: "counter" } | { to: "table"; table: number };`',
      ),
    theFunction("createLogger")
      .returns("ILogger")
      .worth(2)
      .hint(
        "Callers should not learn which class they got. Write the return type out.",
        "It goes after the parameters: `function createHeater(): IHeater { … }`",
      ),
    theCode().avoidsAny().worth(1),
    theCode().avoidsSuppressions().worth(1),
    theCode().compiles().worth(1),
  ],

  types: [
    theTests("LogLevel is the three level names")
      .worth(3)
      .hint(
        "`string` allows too much, and an enum does not accept plain strings.",
        'A string can be a type: `type Size = "small" | "large";`',
      ),
    theTests("ILogSink's write takes a level and a line")
      .worth(2)
      .hint(...argumentHints),
    theTests("ILogger's methods have the right types")
      .worth(3)
      .hint(...argumentHints),
    ...sinks.map((name) =>
      theTests(`${name} has the right types`)
        .worth(1)
        .hint(
          "Compare the constructor and write with the README.",
          "Parameters go by position, so keep one that you do not use: `heat(_degrees: number, minutes: number)`",
        ),
    ),
    theTests("Logger takes a readonly array and maybe a level")
      .worth(2)
      .hint(
        "Promise not to change the array, and let the caller leave the level out.",
        'Both at once: `constructor(cups: readonly Cup[], size: Size = "small")`',
      ),
    theTests("Logger's messages are strings")
      .worth(1)
      .hint(...argumentHints),
    theTests("LoggerConfig needs a path only for a file")
      .worth(3)
      .hint(
        "With `path?`, a file logger could be asked for with no path. Give the cases separate shapes.",
        '`{ to: "counter" } | { to: "table"; table: number }` needs a table in one case only.',
      ),
    theTests("createLogger takes a LoggerConfig")
      .worth(1)
      .hint(
        "It takes one configuration and gives a logger.",
        "Name your type: `function serve(order: Order)`",
      ),
    theHiddenTests("ILogSink refuses wrong arguments")
      .worth(1)
      .hint(...argumentHints),
    theHiddenTests("ILogger refuses wrong arguments")
      .worth(2)
      .hint(...argumentHints),
    theHiddenTests("every target may have a minLevel")
      .worth(2)
      .hint(
        "minLevel is a level, and optional, in every case.",
        "A `?` makes a field optional: `size?: Size`",
      ),
    theHiddenTests("LoggerConfig refuses other targets and paths")
      .worth(2)
      .hint(
        "There are just three targets, and a path is text.",
        "Look for `any`, `path?` and `target: string`.",
      ),
    theHiddenTests("createLogger takes nothing but a LoggerConfig")
      .worth(1)
      .hint("The parameter has just the type in the README.", "Look for `any`, `?` and `Partial`."),
  ],

  behaviour: [
    theTests("ConsoleSink picks the console method by level").hint(...consoleHints),
    theTests("FileSink creates the file and writes the line at once").hint(...lineHints),
    theTests("FileSink keeps what the file held").hint(...appendHints),
    theTests("Logger drops what is below minLevel").hint(...levelHints),
    theTests("log puts the level's label before the message").hint(...labelHints),
    theTests("info, warning and error each log at their own level").hint(...shortFormHints),
    theTests("Logger writes to every sink, in order").hint(...everySinkHints),
    theTests("a sink that throws stops nothing").hint(...brokenSinkHints),
    theTests("createLogger writes to the target").hint(...targetHints),
    theTests("createLogger passes minLevel on").hint(...passOnHints),

    theHiddenTests("ConsoleSink with other lines")
      .worth(4)
      .hint("Every line is printed once and unchanged, whatever is in it.", ...consoleHints),
    theHiddenTests("FileSink with other lines and paths")
      .worth(4)
      .hint("Each sink has its own path, and every line goes into it unchanged, at any level.", ...lineHints),
    theHiddenTests("FileSink shares a file with other writers")
      .worth(3)
      .hint("Others may add to the file between two of your writes. Their lines must stay.", ...appendHints),
    theHiddenTests("log with other messages")
      .worth(5)
      .hint(
        "Every message is passed on unchanged, whatever is in it and however often it comes.",
        ...labelHints,
      ),
    theHiddenTests("info, warning and error always do what log does")
      .worth(3)
      .hint("The three short methods obey minLevel, just as log does.", ...shortFormHints),
    theHiddenTests("Logger with every minLevel")
      .worth(5)
      .hint(
        "Try each of the three levels as minLevel, against each level of message. Each logger has its own.",
        ...levelHints,
      ),
    theHiddenTests("Logger with any number of sinks")
      .worth(3)
      .hint(
        "There may be any number of sinks, and each gets every message. The array is not yours to change.",
        ...everySinkHints,
      ),
    theHiddenTests("other sinks that throw stop nothing")
      .worth(4)
      .hint(
        "Any sinks may throw any value, and each is tried again for the next message.",
        ...brokenSinkHints,
      ),
    theHiddenTests("createLogger with other configurations")
      .worth(5)
      .hint(
        "Each message reaches each of the target's places exactly once, and no other place.",
        ...targetHints,
      ),
    theHiddenTests("createLogger passes every minLevel on")
      .worth(4)
      .hint("Try minLevel with each of the three targets, and with none given.", ...passOnHints),
  ],
});
