// Read README.md first, then work down this file, and then go on to reminders.test.ts. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; type errors, and hiding
// them with @ts-ignore, @ts-nocheck or @ts-expect-error. Do not import vitest here.

import type { Email } from "./reminders";

export interface IEmailSender {
  send(email: Email): Promise<void>;
}

export interface ITemplateRenderer {
  render(template: string, values: { [key: string]: string }): string;
}

export interface IRepository<TEntity extends { id: number }> {
  getById(id: number): Promise<TEntity | undefined>;
  getAll(): Promise<TEntity[]>;
  save(item: TEntity): Promise<void>;
}

class DeliveryException extends Error {}

export class SpyEmailSender implements IEmailSender {
  public readonly sent: Email[];
  private readonly _refused: readonly string[];

  public constructor(refused?: readonly string[]) {
    this.sent = [];
    this._refused = refused ?? [];
  }

  public async send(email: Email): Promise<void> {
    if (this._refused.indexOf(email.to) >= 0) {
      throw new DeliveryException();
    }
    this.sent.push(email);
  }
}

export class StubRenderer implements ITemplateRenderer {
  public render(template: string, values: { [key: string]: string }): string {
    let result: string = template;
    for (const [key, value] of Object.entries(values)) {
      result = result + " " + key + "=" + value;
    }
    return result;
  }
}

abstract class RepositoryBase<TEntity extends { id: number }> implements IRepository<TEntity> {
  protected _items: TEntity[] = [];

  public async getById(id: number): Promise<TEntity | undefined> {
    for (const item of this._items) {
      if (item.id === id) {
        return Object.assign({}, item);
      }
    }
    return undefined;
  }

  public async getAll(): Promise<TEntity[]> {
    return this._items.map((item) => Object.assign({}, item));
  }

  public async save(item: TEntity): Promise<void> {
    for (let i = 0; i < this._items.length; i++) {
      if (this._items[i].id === item.id) {
        this._items[i] = Object.assign({}, item);
        return;
      }
    }
    this._items.push(Object.assign({}, item));
  }
}

export class InMemoryRepository<TEntity extends { id: number }> extends RepositoryBase<TEntity> {
  public constructor(items?: readonly TEntity[]) {
    super();
    if (items !== undefined) {
      this._items = items.map((item) => Object.assign({}, item));
    }
  }
}
