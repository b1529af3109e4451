import { expectAssignable, expectError, expectType } from "tsd";
import {
  copy,
  type ICloseable,
  type IFile,
  type IReadable,
  type IWritable,
  MemoryFile,
  ResourceGroup,
  WriteBuffer,
} from "../src/index";

declare const readable: IReadable<string>;
declare const writable: IWritable<string>;
declare const closeable: ICloseable;

// check: IReadable gives a T, or undefined
expectType<string | undefined>(readable.read());

// check: IWritable takes a T
expectType<void>(writable.write("Dear Ada"));
expectError(writable.write(42));

// check: ICloseable's members have the right types
expectType<boolean>(closeable.isClosed);
expectType<void>(closeable.close());
expectError((closeable.isClosed = false));

// check: IFile reads and writes strings
declare const file: IFile;
expectAssignable<string | undefined>(file.read());
file.write("Dear Ada");
expectError(file.write(42));

// check: MemoryFile has the right types
const memoryFile = new MemoryFile();
expectAssignable<string | undefined>(memoryFile.read());
expectAssignable<boolean>(memoryFile.isClosed);
memoryFile.write("Dear Ada");
expectError(memoryFile.write(42));

// check: WriteBuffer takes only its T
const buffer = new WriteBuffer<string>(writable, 100);
expectAssignable<() => void>(buffer.flush);
buffer.write("Dear Ada");
expectError(buffer.write([1, 2, 3]));
expectError(new WriteBuffer<number[]>(writable, 100));
expectError(new WriteBuffer<string>(writable, "100"));

// check: WriteBuffer's T is anything with a length
declare const rows: IWritable<number[]>;
declare const planks: IWritable<{ length: number }>;
declare const numbers: IWritable<number>;
expectAssignable<object>(new WriteBuffer<number[]>(rows, 100));
expectAssignable<object>(new WriteBuffer<{ length: number }>(planks, 100));
expectError(new WriteBuffer<number>(numbers, 100));

// check: copy asks for no more than it needs
declare const openKeyboard: () => IReadable<string> & ICloseable;
declare const openPrinter: () => IWritable<string> & ICloseable;
expectAssignable<number>(copy(openKeyboard, openPrinter));
expectError(copy(openPrinter, openKeyboard));
expectError(copy(() => readable, openPrinter));
expectError(copy(openKeyboard, () => writable));

// check: add takes a Disposable, and gives back the same type
declare const tap: { name: string; [Symbol.dispose](): void };
expectAssignable<{ name: string }>(new ResourceGroup().add(tap));
expectError(new ResourceGroup().add({ name: "cold" }));
