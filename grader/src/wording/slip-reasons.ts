// Why code that TypeScript can read does not do what the student meant, and what to write.

// Operators

export const ASSIGNS = "A single = assigns a value. To compare, write ===.";
export const COMPARES = "This compares two values and changes nothing. To assign, write a single =.";
export const CARET = "^ is not a power in TypeScript. Write **.";
export const NAN = "NaN is never equal to anything, not even to NaN. Use Number.isNaN.";
export const EMPTY_ARRAY = "Two arrays are only equal if they are the same array. Look at the length.";
export const CHAINED_COMPARISON = "Comparisons cannot be chained. Write each in full, with && between them.";
export const NOT_BINDS_FIRST = "! only turns round the value next to it. Put the whole test between ( and ).";
export const PAST_THE_END = "The last index of an array is its length less 1, so this goes one too far.";
export const REPEAT = "* does not repeat text. Use repeat.";
export const JOIN_ARRAYS = "+ turns arrays into text. To join them, write [...first, ...second].";
export const DEFAULT_HIDES_ZERO = '|| also takes the default in place of 0, "" and false. Write ??.';
export const INDEX_AS_CONDITION =
  "This gives a position, or -1 for none. -1 counts as true and 0 as false, so compare it with -1.";
export const ZERO_IS_FALSE =
  '0 and "" count as false too. To test for a missing value, compare with undefined.';
export const EMPTY_IS_TRUE = "In TypeScript, an empty collection counts as true. Look at its length or size.";
export const MAP_INDEX = "Square brackets do not reach what a Map holds. Use get, set and delete.";
export const DELETE_LEAVES_A_HOLE = "delete leaves a hole in an array. Use splice.";
export const NEGATIVE_INDEX = "A negative index gives undefined in TypeScript. Count back from the length.";
export const FLOOR_DIVISION =
  "// starts a comment in TypeScript. To divide and round down, use / and Math.floor.";
export const IMPLICIT_PRODUCT =
  "Brackets after a number call it, and do not multiply. Put * between the factors.";

export const COMMA_JOINS_NOTHING = "A comma does not join text, so only the last part is returned. Write +.";

export const changesNothing = (sign: string): string =>
  `This works out a value and throws it away. To change the one on the left, write ${sign}=.`;

export const bareAlternative = (value: string): string =>
  `Here ${value} is a condition of its own, and is compared with nothing. Write the comparison in full on each side.`;

export const turnedAssignment = (sign: string): string =>
  `=${sign} only assigns the value on its right. Write ${sign}=.`;

export const doubleTheSign = (sign: string): string =>
  `A single ${sign} works on the bits of numbers. Between conditions, write ${sign}${sign}.`;

export const otherNothing = (meant: string): string =>
  `null and undefined are different values, and this type has only ${meant}. Write ${meant}.`;

// Statements

export const FOR_IN = "for...in gives the keys, as text, and not the items. Use for...of.";
export const RETURN_ALONE =
  "A return that is alone on its line returns nothing, and the next line never runs. Start the value on the same line as return.";
export const STRAY_SEMICOLON =
  "This semicolon ends the statement, so the code after it is not part of it. Remove the semicolon.";
export const INDENTATION_IS_NO_BLOCK =
  "Indentation makes no block in TypeScript, so only the first line belongs here. Put them all between { and }.";
export const FALLS_THROUGH = "A case runs on into the next one unless it ends with break. Add break.";
export const ERROR_NOT_THROWN = "This makes an error and does nothing with it. Put throw in front.";
export const ERROR_RETURNED = "An error that is returned is only a value. Write throw.";
export const THROWS_TEXT =
  "This throws a string, which is not an error. Wrap it in the kind of error that the task names.";
export const SLICE_FOR_SPLICE =
  "slice gives a copy and leaves the array as it is. To take items out, use splice.";
export const NOT_RETURNED = "This works out a value and throws it away. Put return in front.";
export const PRINTS_FOR_RETURN = "Printing a value does not give it to the caller. Write return.";
export const NEVER_DISPOSED =
  "A resource is only disposed of at the end of its block if it is declared with using. Write using.";
export const VAR_IN_LOOP = "With var, every turn of the loop shares one variable. Write let.";
export const FOR_EACH_DOES_NOT_WAIT = "forEach does not wait for an async function. Use a for...of loop.";
export const FOR_EACH_DOES_NOT_STOP =
  "A return inside forEach only ends that one call, and the loop goes on. Use a for...of loop.";
export const RETURN_IN_LOOP =
  "This return is inside the loop, so the loop stops after its first turn. Move it below the loop.";
export const PRINT_LEFT_IN =
  "The checks read all that is printed, and they do not expect this. Remove the line.";

export const copyThrownAway = (method: string): string =>
  `${method} gives a new value and leaves the old one as it is. Assign its result.`;

export const declaredAgain = (name: string): string =>
  `This declares a new ${name} for this block alone, and the one outside never changes. Remove the word in front.`;

// Functions and promises

export const NOT_AWAITED =
  "This gives a promise, and the promise is not awaited. Put await in front, inside an async function.";
export const AWAIT_NEEDS_ASYNC =
  "await can only be used inside an async function. Put async before this function.";
export const NOTHING_TO_AWAIT =
  "await can only be used inside an async function, and this code works without it. Remove await.";
export const PROMISE_NEEDS_ASYNC =
  "This function's result is to be a promise. Add async, which makes one of what it returns or throws.";
export const ASYNC_GIVES_A_PROMISE =
  "An async function always gives a promise. Write its result's type as Promise<…>.";
export const YIELD_NEEDS_STAR = "yield can only be used in a generator. Put * before the function's name.";
export const AWAIT_AFTER_FOR = "The items of this loop come as promises. Write for await.";
export const AWAIT_BEFORE_USING = "This resource is disposed of by an async method. Write await using.";
export const CALLED_TOO_SOON = "A function is wanted here, and this is run at once. Put () => in front.";
export const HAND_OVER_UNCALLED =
  "The function itself is wanted here, and () runs it at once. Remove the ().";
export const PARAMETER_NEEDS_A_NAME =
  "In a function's type, each parameter has a name before its type, as in (value: T) => void.";
export const PAIR_NOT_UNPACKED =
  "Each item is one pair, and the second parameter is only its position. Unpack the pair with [ and ].";
export const SPREAD_ARGUMENTS = "This takes values one by one, and not an array. Put ... before the array.";
export const FUNCTION_HIDES_THIS =
  "Inside a function written with function, this is no longer your object. Use an arrow function.";

export const notCalled = (code: string): string =>
  `${code} is a function, and it is never called here. Add () to call it.`;

export const notAFunction = (code: string): string =>
  `${code} is a value and not a function. Remove the () after it.`;

export const signatureNeedsBrackets = (name: string): string =>
  `This declares ${name} as a property, and it is called as a method. Add () after its name.`;

export const losesThis = (name: string): string =>
  `A method that is handed over on its own forgets its object, so this is undefined inside ${name}. Use bind, or call it from an arrow function.`;

// Classes

export const ONE_CONSTRUCTOR =
  "A class has only one constructor in TypeScript. Keep one, with optional parameters if you need them.";
export const SUPER_FIRST = "The constructor of a class that extends another must call super(…) first.";

export const SETTER_HAS_NO_RESULT = "A setter has no result type. Remove it.";
export const VALUE_IN_INTERFACE =
  "An interface only says what type a property has. Give it its value in the class.";
export const ABSTRACT_HAS_NO_BODY = "An abstract method has no body. End it with a semicolon.";
export const CLASS_MUST_BE_ABSTRACT =
  "A class that has an abstract member must be abstract itself. Write abstract before class.";
export const EXTENDS_A_CLASS = "implements inherits nothing. To build on a class, write extends.";
export const READONLY_AFTER_COLON = "For a parameter, readonly goes after the colon, in front of the type.";

export const implementsAnInterface = (name: string): string =>
  `A class implements an interface, and extends only another class. Write implements ${name}.`;

export const needsNew = (name: string): string => `${name} is a class. Put new in front to make one.`;

export const interfaceTakesNo = (word: string): string =>
  `An interface only lists what its members look like. Remove ${word}.`;

export const fieldNotSet = (name: string): string =>
  `The field ${name} never gets the parameter's value. Write this.${name} = ${name}.`;

export const fieldNotDeclared = (name: string): string =>
  `The code sets this.${name}, but the class has no such field. Declare the field in the class.`;

export const parameterNotKept = (name: string, words: string): string =>
  `${name} is only a parameter, so there is no this.${name}. Put ${words} before the parameter to keep it as a field.`;

export const variableForField = (name: string): string =>
  `This makes a new variable, and leaves the field as it is. Write this.${name}.`;

export const notAMember = (name: string): string =>
  `${name} is not a member of this class. Remove this. from in front of it.`;

export const isStatic = (name: string, className: string): string =>
  `${name} is static, so it is reached through its class. Write ${className}.${name}.`;

export const callsItself = (name: string): string =>
  `this.${name} is this very method, so it calls itself for ever. For the base class's, write super.${name}.`;

export const accessorUsesItself = (name: string, field: string): string =>
  `this.${name} is this very getter or setter, so it runs itself for ever. Use the field: this.${field}.`;

export const assignedToGetter = (name: string, field: string): string =>
  `${name} has a getter and no setter, so it cannot be assigned. Assign to the field behind it: this.${field}.`;

export const fieldBesideGetter = (name: string): string =>
  `A field cannot have the same name as a getter or a method. Give the field another name, such as _${name}.`;

export const fieldSetTooEarly = (name: string): string =>
  `Fields get their values before the constructor runs, so ${name} uses one that is not set yet. Set it in the constructor, or use a getter.`;

// Names and imports

export const QUOTES_MISSING =
  "Without quotes, TypeScript takes a word for a name. Put quotes round the text.";
export const PATH_IN_QUOTES = "What you import from is written in quotes.";
export const IMPORT_NEEDS_BRACES = "This file has no default export. Put the name between { and }.";

export const misspelt = (written: string, meant: string): string =>
  `There is no ${written} here, but there is ${meant}. Write ${meant}.`;

export const strayName = (name: string): string =>
  `${name} stands alone here and means nothing. It may be a slip of the finger. Remove it.`;

export const notDeclared = (name: string): string =>
  `${name} is not declared. A new variable starts with const or let.`;

export const declaredTwice = (name: string): string =>
  `${name} is declared twice. Declare it once, and give it a new value without const or let.`;

export const constChanges = (name: string): string =>
  `${name} is a const, and it is given a new value later. Declare it with let.`;

export const noFirstValue = (name: string): string =>
  `A type does not make a value, so ${name} starts as undefined. Give it a first value.`;

export const ofMath = (name: string): string => `${name} belongs to Math. Write Math.${name}.`;

export const wrongPath = (written: string, meant: string): string =>
  `There is no file at "${written}". Did you mean "${meant}"? A path to a file of your own starts with ./ for the same folder.`;

export const notImported = (name: string, from: string): string =>
  `${name} is used and never imported. Import it from "${from}".`;

export const importedAsType = (name: string): string =>
  `import type brings in only the type of ${name}, and the code needs its value. Remove type from the import.`;

// Values

export const SORTS_AS_TEXT =
  "sort compares numbers as text, so 10 comes before 9. Give it a function that compares them.";
export const COMPARISON_GIVES_A_NUMBER =
  "sort wants a negative number, 0 or a positive number, and not true or false. Subtract.";
export const SPLICE_COUNT =
  "With one argument, splice removes everything from there on. Say how many to remove.";
export const REDUCE_START =
  "With no first value, reduce starts from the first item, and fails on an empty array. Give it a first value.";
export const POP_FIRST = "pop always takes the last item. For the first, use shift.";
export const REPLACES_ONE = "replace only changes the first match. Use replaceAll.";
export const MAP_HAS_NO_KEYS = "Object's functions do not see what a Map holds. Use the Map's own method.";
export const PLACEHOLDER_IN_QUOTES =
  "A value is only put into text between backticks. Write ` in place of the quotes.";
export const LINE_BREAK = "A line break is written \\n, with one backslash.";
export const INDEX_IN_SQUARE_BRACKETS = "Round brackets call a function. To pick an item, use [ and ].";
export const NOT_AN_ARRAY =
  "This can be looped over, but it is not an array. Write [...] round it to make one.";
export const QUOTED_VALUE = "In quotes this is text, and text is not wanted here. Remove the quotes.";
export const TUPLE_FOR_ARRAY =
  "A type between [ and ] means exactly one item. For an array, put [] after the type.";
export const TEXT_FOR_NUMBER = "This is text, and a number is wanted. Turn it into one with Number(…).";
export const NUMBER_FOR_TEXT = "This is a number, and text is wanted. Turn it into text with String(…).";
export const BYTES_FOR_TEXT = 'This gives bytes, and text is wanted. Pass "utf8".';
export const OBJECT_FOR_TEXT = "This is an object or an array, and text is wanted. Use JSON.stringify.";

export const inPlace = (method: string): string =>
  `${method} changes the array that it is called on. Make a copy first, with [...].`;

export const newCollection = (name: string): string => `Brackets do not make a ${name}. Write new ${name}().`;

export const nameInQuotes = (text: string, meant: string): string =>
  `In quotes, "${text}" is just those letters. For the value, write ${meant} with no quotes.`;

export const otherLiteral = (written: string, meant: string): string =>
  `This value can never be "${written}", but it can be "${meant}". Write "${meant}".`;

export const enumForUnion = (name: string): string =>
  `Plain strings are used as values of ${name}, and an enum does not take them. Make ${name} a union of strings.`;

// Said without a mend

export const COMPARES_BY_ALPHABET =
  "< and > compare text alphabetically. If these names have an order of their own, compare their places in a list.";
export const PROMISE_LEFT_RUNNING =
  "This gives a promise that is not awaited, so the code goes on before the work is done. Await it, or use a function that does not give a promise.";

export const spreadsNothing = (code: string): string =>
  `${code} may be undefined, and spreading undefined gives an empty object. Test for that first.`;
