import { expectAssignable, expectError, expectType } from "tsd";
import {
  type IEmailSender,
  InMemoryRepository,
  type IRepository,
  type ITemplateRenderer,
  SpyEmailSender,
  StubRenderer,
} from "../src/index";
import type { Email } from "../src/reminders";

type Pet = { id: number; name: string };

declare const email: Email;
declare const pet: Pet;
declare const readonlyPets: readonly Pet[];
declare const addresses: readonly string[];

// check: IEmailSender takes an Email and gives a promise
declare const sender: IEmailSender;
expectType<Promise<void>>(sender.send(email));
expectError(sender.send("Hello"));

// check: ITemplateRenderer turns a name and values into a string
declare const renderer: ITemplateRenderer;
expectType<string>(renderer.render("welcome", { name: "Ada" }));
expectError(renderer.render("welcome", { age: 36 }));

// check: IRepository gives promises of its own kind of item
declare const pets: IRepository<Pet>;
expectType<Promise<Pet | undefined>>(pets.getById(1));
expectType<Promise<Pet[]>>(pets.getAll());
expectType<Promise<void>>(pets.save(pet));
expectError(pets.save({ id: 1 }));

// check: IRepository is only for items that have an id
declare const something: unknown;
expectAssignable<object>(something as IRepository<Pet>);
expectError(something as IRepository<{ name: string }>);

// check: SpyEmailSender has the right types
expectAssignable<readonly Email[]>(new SpyEmailSender().sent);
expectAssignable<Promise<void>>(new SpyEmailSender(addresses).send(email));
expectError(new SpyEmailSender([42]));

// check: StubRenderer has the right types
expectAssignable<string>(new StubRenderer().render("welcome", { name: "Ada" }));
expectError(new StubRenderer().render(42, { name: "Ada" }));

// check: InMemoryRepository holds any one kind of item
expectAssignable<Promise<Pet[]>>(new InMemoryRepository<Pet>().getAll());
expectAssignable<Promise<Pet | undefined>>(new InMemoryRepository(readonlyPets).getById(1));
expectError(new InMemoryRepository<Pet>().save({ id: 1 }));
