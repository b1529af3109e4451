import type { Email } from "./reminders";

export interface IEmailSender {
  send(email: Email): Promise<void>;
}

export interface ITemplateRenderer {
  render(template: string, values: Record<string, string>): string;
}

export interface IRepository<T extends { id: number }> {
  getById(id: number): Promise<T | undefined>;
  getAll(): Promise<T[]>;
  save(item: T): Promise<void>;
}

export class SpyEmailSender implements IEmailSender {
  readonly sent: Email[] = [];

  constructor(private readonly refused: readonly string[] = []) {}

  // In an async method, a throw becomes a rejected promise.
  async send(email: Email): Promise<void> {
    if (this.refused.includes(email.to)) throw new Error(`Cannot deliver to ${email.to}`);
    this.sent.push(email);
  }
}

export class StubRenderer implements ITemplateRenderer {
  render(template: string, values: Record<string, string>): string {
    const pairs = Object.entries(values).map(([key, value]) => `${key}=${value}`);
    return [template, ...pairs].join(" ");
  }
}

export class InMemoryRepository<T extends { id: number }> implements IRepository<T> {
  // A Map keeps a key in its place when its value is replaced.
  private readonly items = new Map<number, T>();

  constructor(items: readonly T[] = []) {
    for (const item of items) this.items.set(item.id, { ...item });
  }

  async getById(id: number): Promise<T | undefined> {
    const item = this.items.get(id);
    return item && { ...item };
  }

  async getAll(): Promise<T[]> {
    return [...this.items.values()].map((item) => ({ ...item }));
  }

  async save(item: T): Promise<void> {
    this.items.set(item.id, { ...item });
  }
}
