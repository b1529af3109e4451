import { expect, test } from "vitest";
import { edited, reference, tempFolder, under } from "../support/files.js";
import { grade, lost, reported } from "../support/run.js";

const [ANY, SUPPRESSIONS, COMPILES] = [
  "No any, Function, String or Number as a type",
  "No comment switches the type checker off",
  "No type errors",
];
const NOTIFICATION = "INotification has recipient, message and format";
const REPOSITORY = "ICustomerRepository has getById, save and getAll";
const REPOSITORY_TYPES = "ICustomerRepository's methods have the right types";

/** By exercise and name: the edits of the reference, what the one report says, and all that is lost, if that is fixed. */
const SLIPS = {
  "01-shapes": {
    "no implements": [
      [["Circle implements IShape", "Circle"]],
      /Add implements IShape/,
      ["Circle implements IShape"],
    ],
    "String in a class": [[["getShapeType(): string {", "getShapeType(): String {"]], /Write string/],
    "Number as a parameter": [[["radius: number", "radius: Number"]], /Write number/, [ANY, COMPILES]],
    "Function in the interface": [
      [["calculateArea(): number;", "calculateArea: Function;"]],
      /Function says nothing/,
    ],
    "a class for the interface": [
      [["totalArea(shapes: readonly IShape[])", "totalArea(shapes: readonly Circle[])"]],
      /should accept any IShape/,
    ],
    "C# capitals throughout": [
      [[/\b(calculate|get)(?=[A-Z])/g, (word) => word[0].toUpperCase() + word.slice(1)]],
      /start with a small letter/,
    ],
  },
  "03-notifications": {
    "an extra member that is inherited": [
      [
        ["  format(): string;", "  format(): string;\n  id: number;"],
        [/implements \w+ \{/g, "$& id = 1;"],
      ],
      /INotification also requires id/,
      [NOTIFICATION],
    ],
    "a typo that is inherited": [
      [["  format(): string;", "  fromat(): string;"]],
      /INotification has fromat/,
    ],
    "a missing readonly": [
      [["  readonly subject: string;", "  subject: string;"]],
      /assign to subject.*Put readonly/,
      ["IEmailNotification's subject is a readonly string"],
    ],
    "a mutable array": [
      [["readonly INotification[]", "INotification[]"]],
      /sendAll does not accept a readonly array/,
      ["sendAll accepts a readonly array"],
    ],
    "any behind an alias": [
      [
        ["readonly INotification[]): number", "readonly INotification[]): Count"],
        [/$/, "type Count = ReturnType<typeof JSON.parse>;"],
      ],
      /sendAll has any/,
    ],
    "an untyped parameter": [[["notifier: INotifier,", "notifier,"]], /sendAll should accept any INotifier/],
  },
  "04-storage-di": {
    "an extra member that the classes lack": [
      [["  getAll(): Customer[];", "$&\n  count(): number;"]],
      /also requires count/,
      [REPOSITORY, COMPILES],
    ],
    "a wrong interface and right classes": [
      [["Customer | undefined;", "Customer;"]],
      /getById.*Add \| undefined/,
      [COMPILES, REPOSITORY_TYPES],
    ],
    "a wrong class and a right interface": [
      [["  save(customer: Customer): void {", "  save(customer: Customer, again: boolean): void {"]],
      /save in InMemoryCustomerRepository has a different type/,
    ],
    "a class for the interface": [
      [["repository: ICustomerRepository", "repository: FileCustomerRepository"]],
      /should accept any ICustomerRepository/,
    ],
    "@ts-ignore": [[[/$/, "// @ts-ignore\nconst n: number = '1';"]], /@ts-ignore hides/, [SUPPRESSIONS]],
    "any inside a Record": [[[/$/, "export type Row = Record<'id', any>;"]], /Row has any/, [ANY]],
  },
};

const rows = Object.entries(SLIPS).flatMap(([folder, slips]) =>
  Object.entries(slips).map(([name, [edits, message, loses]], index) => {
    const text = edits.reduce((each, [from, to]) => edited(each, from, to), reference(folder));
    return { folder, name, id: `s${index}`, text, message, loses };
  }),
);
const files = rows.map(({ id, folder, text }) => under(`${id}/${folder}`, { "src/index.ts": text }));
const exercises = Object.keys(SLIPS).flatMap((each) => ["--exercise", each]);
const { byId } = await grade([tempFolder(Object.assign({}, ...files)), "--jobs", "1", ...exercises]);

test.each(rows)("$folder: $name is reported once, as what it is", ({ folder, id, message, loses }) => {
  const result = byId[id].exercises.find((each) => each.folder === folder);
  expect(reported(result).map((check) => check.message)).toEqual([expect.stringMatching(message)]);
  if (loses) expect(lost(result)).toEqual(loses);
});
