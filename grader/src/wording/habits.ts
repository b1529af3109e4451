// What people bring from Python, C# and Java, and how TypeScript says it.

// Python

export const COMMENT = "In TypeScript, comments start with //, or stand between /* and */.";
export const ELSE_IF = "TypeScript writes this as two words: else if.";
export const AND = "TypeScript has no word and. Write &&.";
export const OR = "TypeScript has no word or. Write ||.";
export const NOT = "TypeScript has no word not. Write !.";
export const INCLUDES =
  "In TypeScript, in tests for a key. To look for a value in a string or an array, use includes.";
export const HAS = "In TypeScript, in does not look inside a Map or a Set. Use has.";
export const IS_NONE = "TypeScript has no is None. Compare with undefined.";
export const IS = "TypeScript does not compare with is. Write === or !==.";
export const RAISE = "TypeScript has no raise. Write throw, as in throw new Error(…).";
export const EXCEPT = "TypeScript has no except. Write catch (error).";
export const DEF_METHOD = "TypeScript has no def. A method starts with its name, so remove def.";
export const DEF_FUNCTION = "TypeScript has no def. Write function.";
export const SELF =
  "A method takes no self parameter in TypeScript. Remove it, and write this for the object.";
export const ARROW = "In TypeScript, a short function is written with =>, as in (item) => item.name.";
// biome-ignore lint/suspicious/noTemplateCurlyInString: it shows how one is written
export const TEMPLATE = "To put a value into text, use backticks and ${ }, as in `Hello ${name}`.";
export const PLACEHOLDER_OUTSIDE_TEXT =
  "This form only works between backticks. Outside them, write the value alone.";
export const CONDITIONAL = "In TypeScript, the condition comes first: condition ? this : that.";
export const MAP = "TypeScript has no list comprehension. Use filter and map.";
export const MAP_AND_REDUCE =
  "TypeScript has no sum, any or all with a for inside. Use reduce, some or every.";
export const PROPERTY_DECORATOR = "TypeScript has no @property. Write get before the method's name.";
export const PAD = "TypeScript has no zfill. Use padStart.";
export const JSON_CALLS = "In TypeScript, JSON is read with JSON.parse and written with JSON.stringify.";
export const RANGE = "TypeScript has no range. A counting loop reads: for (let i = 0; i < count; i++).";
export const SLICE = "TypeScript has no [from:to]. Use slice(from, to).";
export const CLASS_IN_BRACKETS =
  "TypeScript takes no brackets here. Write implements before an interface, or extends before a base.";
export const IMPORT = 'In TypeScript, an import reads: import { Name } from "./file".';
export const SPREAD = "To spread or gather a list, TypeScript uses three dots: ...items.";
export const DELETE = "TypeScript has no del. Write delete.";
export const COLON_BLOCK = "In TypeScript, a block stands between { and }, and does not start with a colon.";
export const LENGTH = "TypeScript has no len(). Write .length after the array or the string.";
export const SIZE = "TypeScript has no len(). Write .size after the Map or the Set.";
export const TYPE_TEST =
  'Test a plain value with typeof and a name in quotes, as in typeof value === "number". Test an object with instanceof.';
export const HAS_MEMBER = 'TypeScript has no hasattr. Write "name" in value.';
export const JOIN = "In TypeScript, join belongs to the array: items.join(separator).";
export const ENTRIES = "TypeScript has no enumerate. Use entries().";
export const SUPER_MEMBER = "To reach a member of the base class, write super.name, with no ( ) after super.";

// C# and Java

export const COLON_AFTER_CLASS =
  "TypeScript has no colon after a class's name. Write implements before an interface, or extends before a base class: class Dog extends Animal implements IPet.";
export const INTERFACE_EXTENDS = "One interface builds on another with extends: interface IDog extends IPet.";
export const GET_SET =
  "TypeScript has no { get; set; }. Write a plain property, name: string, with readonly in front if it has no set.";
export const FOR_OF = "In TypeScript, a loop over a list reads: for (const item of items).";
export const NO_USING =
  "TypeScript needs no using or package line, and Math and console need no import. Delete this line.";
export const BASE_CALL =
  "To call the base class's constructor, write super(…) as the first line inside yours.";
export const THROWS = "TypeScript does not list what a method throws. Remove throws and the names after it.";
export const CATCH_TYPE = "A catch names no type in TypeScript. Write catch (error).";
export const RESULT_TYPE_LAST =
  "In TypeScript the result's type comes last: area(): number, not double area(). Outside a class or an interface, start with function.";
export const PARAMETER_TYPE_LAST =
  "In TypeScript a parameter's type comes after its name: (size: number), not (double size).";
export const VARIABLE_TYPE_LAST =
  "In TypeScript a type comes after the name: size: number, not double size. A variable starts with const or let.";
export const FINAL = "TypeScript has no final. Write readonly for a field, and const for a variable.";
export const NO_SUCH_MODIFIER =
  "TypeScript has no internal, sealed, final, virtual or partial. Remove that word.";
export const INSTANCE_OF = "To test an object's class, TypeScript uses instanceof.";
export const NUMBER_CAST =
  "TypeScript has one type of number, and no cast for it. Math.trunc drops a fraction.";
export const CAST = "In TypeScript, a cast comes after the value: value as Type.";
export const NUMBER_SUFFIX = "A number takes no letter after it in TypeScript. Remove the letter.";
export const METHOD_BODY = "A method's body stands between { and }, with return before its result.";
export const USING_BLOCK =
  "In TypeScript, using declares a name by itself, and lasts to the end of its block: using file = open();";
export const ARRAY_LITERAL = "In TypeScript, an array stands between [ and ].";
export const PRINT = "To print, write console.log(…), all in small letters.";
export const EQUALS = "Strings and numbers have no equals in TypeScript. Compare them with === or !==.";
export const IS_EMPTY =
  "TypeScript has no method that tests for empty. Look at the length, or at the size of a Map or a Set.";
export const SQUARE_BRACKETS = "An array or a plain object has no get. Use square brackets.";
export const ADD_ALL = "To add all the items of a list, write push(...items).";
export const REMOVE = "An array has no method that removes a value. Use filter, or indexOf and splice.";
export const CLEAR = "An array has no clear. Set its length to 0.";
export const COMPARE_TEXT = "A string has no compareTo. Write localeCompare.";
export const NO_GETTER_METHOD =
  "This value has no such method. It has a property, which is read without get and ( ).";
export const LIST = "TypeScript has no List. Use an array: the type is string[], and an empty one is [].";
export const NULLABLE = "For a value that may be missing, write | undefined after its type.";
export const NOT_NEEDED = "TypeScript has no such word, and needs none here. Remove it.";
export const COLON_AFTER_CASE = "A case ends with a colon in TypeScript.";
export const NO_EXPLICIT_IMPLEMENTATION =
  "A method cannot be tied to one interface in TypeScript. Remove the interface's name.";
export const DICTIONARY =
  "TypeScript has no Dictionary. The type of a plain object with keys is Record<Key, Value>.";
export const FUNCTION_TYPE = "TypeScript has no Action or Func. A function's type reads: (value: T) => void.";
export const DISPOSE = "In TypeScript, the method that disposes of a resource is named [Symbol.dispose].";
export const PROMISE_OF_NOTHING =
  "The type of a promise says what it gives. For one that gives nothing, write Promise<void>.";
export const PUBLIC_AT_TOP =
  "public is only for the members of a class. At the top of a file, write export in place of public.";

// Nearly TypeScript

export const ELSE_TAKES_NO_CONDITION = "else takes no condition: write else if.";
export const CONDITION_IN_BRACKETS = "In TypeScript, a condition stands between ( and ).";
export const METHOD_WITHOUT_FUNCTION =
  "In a class or an interface, a method starts with its name. Remove function.";
export const FIELD_WITHOUT_LET =
  "A field is declared without const, let or var. Write readonly if it must not change.";
export const FIELD_WITHOUT_THIS = "A field is declared by its name alone. Remove this.";
export const BODY_IN_INTERFACE =
  "A method in an interface cannot have a body. End it with a semicolon, and put the code in a class.";
export const RESULT_AFTER_COLON = "The type of a function's result comes after a colon: area(): number.";
export const GETTER_BRACKETS = "A getter has ( ) after its name.";
export const SYMBOL_IN_BRACKETS = "A method that is named by a symbol has its name between [ and ].";
export const OBJECT_AFTER_ARROW = "After =>, a { starts a block and not an object. Wrap the object in ( ).";
export const TYPED_PARAMETER_IN_BRACKETS = "Put the parameters before => between ( and ).";
export const COMMA_BETWEEN_INTERFACES = "Write implements or extends once, with a comma between the names.";
export const CONSTRAINT = "A type parameter is limited with extends: <T extends IPet>.";
export const FOR_SEMICOLONS = "The three parts of a for loop are separated by semicolons.";
export const OBJECT_ENTRIES =
  "A plain object has no methods of its own for this. Use Object.entries, Object.keys or Object.values.";
export const CHANGES_IN_PLACE =
  "This method does its work on the collection itself, and gives no new one. Do not assign its result.";
export const PUSH = "+= does not add to an array. Use push.";
export const MATH = "Math has a capital M, and so do its constants, as in Math.PI.";
export const ONE_VALUE_A_CASE = "A case takes one value. For several, write one case after another.";
export const CONSTRUCTOR_HAS_NO_RESULT = "A constructor has no result type. Remove it.";
export const EXTENDS_FIRST = "Write extends before implements.";
export const OPTIONAL = "The ? of something optional stands after its name, before the colon.";
export const UNION = "The choices of a union type are joined by a single |.";
export const BRACES_BEFORE_ELSE =
  "Without braces, an if has only one statement, so the else below belongs to no if. Put its statements between { and }.";
export const NO_BRACKETS_AFTER_CLASS =
  "The name of a class or an interface has no ( ) after it. Remove them.";
export const CONST_AT_TOP = "That word is only for the members of a class. Outside one, write const.";
export const TYPE_BEFORE_VALUE = "The type comes before the value: size: number = 1.";
export const CATCH_IN_BRACKETS = "The name after catch stands between ( and ).";
export const DOT_FOR_MEMBER = "In TypeScript, a member is reached with a dot.";
export const TYPE_PARAMETERS = "Type parameters stand between < and >, after the name: first<T>(items: T[]).";
export const ASSIGN_WITH_EQUALS = "A field is given its value with =, and not with a colon.";
export const FIELD_IN_METHOD =
  "A field is declared in the class, outside its methods and its constructor. Here, only give it its value, with this in front.";
export const BRACKETS_AFTER_TYPE = "For an array's type, [] comes after the type of its items.";
export const GUARD_WITH_IS = "The result of a type guard is written with is: value is Cat.";
export const ASYNC_FIRST = "async stands before the method's name.";
export const COMPARISON = "TypeScript compares with <=, >=, === and !==.";
export const SIGN_IN_ONE_PIECE = "This sign is written with no space inside it.";
export const CURLY_QUOTE = "This is a curly quote from a word processor. Type a straight one.";
export const FOREIGN_SIGN = "This sign is not part of the language. Type the plain one.";

export const CAMEL_CASE = "In TypeScript, methods, properties and functions start with a small letter.";

export const needsThis = (name: string): string =>
  `Inside a class, TypeScript does not find a member by its name alone. Write this.${name}.`;

export const instanceOfInterface = (name: string): string =>
  `instanceof cannot test for ${name}, because interfaces are gone by the time the code runs. Test for its members, as in "speak" in value.`;

export const THIS_IN_OBJECT =
  "Inside an object's own method or getter, this is that object and not your class. Use an arrow function, or keep this in a const outside the object.";

export const newInterface = (name: string): string =>
  `${name} is only a type, so new cannot make one. Use new on a class that implements it.`;

export const constructorByName = (className: string, method: string): string =>
  `TypeScript takes ${method}(…) for an ordinary method, so new ${className}(…) never runs it. Name it constructor.`;

export function foreignName(name: string, meant: string): string {
  const advice = meant.endsWith("Error")
    ? "Throw an Error, or the kind of error that the task names, such as RangeError."
    : `Write ${meant}.`;
  return `There is no ${name} to use here. ${advice}`;
}

export function browserName(name: string): string | undefined {
  if (!/^(document|window|prompt|localStorage)$/.test(name)) return undefined;
  return `There is no ${name} to use here. It belongs to browsers, and this code runs in Node. Remove it.`;
}

export const foreignMember = (name: string, meant: string): string =>
  `There is no ${name} here. The name for it is ${meant}, so write ${meant}.`;
