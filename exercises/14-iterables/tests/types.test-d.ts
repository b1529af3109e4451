import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  Countdown,
  collect,
  type IConnection,
  type IPage,
  LineReader,
  MemoryConnection,
  PagedReader,
  take,
  where,
} from "../src/index";

declare const words: Iterable<string>;
declare const connect: () => Promise<IConnection<string>>;
declare const connectToDates: () => Promise<IConnection<Date>>;

// check: a Countdown is made from a number, and gives numbers
expectAssignable<Iterable<number>>(new Countdown(3));
expectNotAssignable<Iterable<string>>(new Countdown(3));
expectError(new Countdown("3"));

// check: where takes any iterable, and keeps its items' type
expectAssignable<Iterable<string>>(where(words, (word) => word.length > 3));
expectError(where(words, (count: number) => count > 3));
expectError(where(42, () => true));

// check: take takes any iterable, and keeps its items' type
expectAssignable<Iterable<string>>(take(words, 2));
expectError(take(words, "2"));
expectError(take(42, 2));

// check: a page cannot be changed
declare const page: IPage<string>;
expectType<readonly string[]>(page.items);
expectType<boolean>(page.hasMore);
expectError((page.items = []));
expectError((page.hasMore = false));

// check: IConnection promises a page of T
declare const connection: IConnection<string>;
expectAssignable<Promise<IPage<string>>>(connection.fetchPage(0));
expectError(connection.fetchPage("first"));

// check: MemoryConnection takes a readonly array and a number
declare const lines: readonly string[];
expectAssignable<Promise<IPage<string>>>(new MemoryConnection(lines, 2).fetchPage(0));
expectError(new MemoryConnection(lines, "2"));
expectError(new MemoryConnection(lines, 2).fetchPage("first"));

// check: a PagedReader gives its connection's type of item
expectAssignable<AsyncIterable<string>>(new PagedReader(connect));
expectError(new PagedReader<string>(connectToDates));

// check: a LineReader reads strings only
expectAssignable<AsyncIterable<string>>(new LineReader(connect));
expectError(new LineReader(connectToDates));

// check: collect promises an array of the items' type
declare const songs: AsyncIterable<string>;
expectAssignable<Promise<string[]>>(collect(songs));
expectError(collect(42));
