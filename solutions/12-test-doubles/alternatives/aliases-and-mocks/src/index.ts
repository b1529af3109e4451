import { Email } from "./reminders.js";

type HasId = { id: number };
type Values = { readonly [key: string]: string };

export type IEmailSender = { send: (email: Email) => Promise<void> };
export type ITemplateRenderer = { render: (template: string, values: Values) => string };
export type IRepository<Item extends HasId> = {
  getById: (id: number) => Promise<Item | undefined>;
  getAll: () => Promise<Array<Item>>;
  save: (item: Item) => Promise<void>;
};

export const SpyEmailSender = class implements IEmailSender {
  readonly sent: Array<Email> = [];
  refused: Set<string>;
  constructor(refused?: ReadonlyArray<string>) {
    this.refused = new Set(refused);
  }
  send = (email: Email) => {
    if (this.refused.has(email.to)) return Promise.reject(new TypeError("refused"));
    this.sent.push({ ...email });
    return Promise.resolve();
  };
};

export class StubRenderer implements ITemplateRenderer {
  render = (name: string, values: Values) =>
    Object.keys(values).reduce((text, key) => text + " " + key + "=" + values[key], name);
}

export class InMemoryRepository<Item extends HasId> implements IRepository<Item> {
  rows: Item[];
  constructor(rows?: ReadonlyArray<Item>) {
    this.rows = structuredClone([...(rows ?? [])]);
  }
  getById = (id: number) => Promise.resolve(structuredClone(this.rows.find((row) => row.id === id)));
  getAll = () => Promise.resolve(structuredClone(this.rows));
  save = (row: Item) => {
    const at = this.rows.findIndex(({ id }) => id === row.id);
    this.rows[at < 0 ? this.rows.length : at] = structuredClone(row);
    return Promise.resolve();
  };
}
