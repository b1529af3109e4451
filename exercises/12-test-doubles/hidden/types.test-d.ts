import { expectAssignable, expectError } from "tsd";
import {
  type IEmailSender,
  InMemoryRepository,
  type IRepository,
  type ITemplateRenderer,
  SpyEmailSender,
  StubRenderer,
} from "../src/index";
import type { Email } from "../src/reminders";

type Parcel = { id: number; grams: number };

declare const email: Email;
declare const parcel: Parcel;
declare const something: unknown;

// check: the sender and the renderer refuse wrong arguments
declare const sender: IEmailSender;
declare const renderer: ITemplateRenderer;
expectAssignable<object>([sender.send(email), renderer.render("bill", { total: "5", due: "today" })]);
expectError(sender.send({ to: "cho@example.org" }));
expectError(sender.send());
expectError(renderer.render(7, {}));
expectError(renderer.render("bill", true));

// check: IRepository refuses wrong ids and items
declare const parcels: IRepository<Parcel>;
expectAssignable<object>([parcels.getById(7), parcels.save(parcel)]);
expectError(parcels.getById("7"));
expectError(parcels.save(email));
expectError(something as IRepository<{ id: string }>);
expectError(something as IRepository<{ id?: number }>);

// check: the doubles refuse wrong arguments
expectAssignable<object>([new SpyEmailSender(), new StubRenderer(), new InMemoryRepository([parcel])]);
expectError(new SpyEmailSender().send(parcel));
expectError(new StubRenderer().render("bill", { total: 5 }));
expectError(new InMemoryRepository([email]));
expectError(new InMemoryRepository<Parcel>([{ id: 7 }]));
expectError(new InMemoryRepository([parcel]).getById("7"));
