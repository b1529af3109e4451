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

  constructor(private refused: readonly string[] = []) {}

  async send(email: Email): Promise<void> {
    if (this.refused.includes(email.to)) throw new Error("Refused");
    this.sent.push(email);
  }
}

export class StubRenderer implements ITemplateRenderer {
  render(template: string, values: Record<string, string>): string {
    let text = template;
    for (const key in values) text += ` ${key}=${values[key]}`;
    return text;
  }
}

export class InMemoryRepository<T extends { id: number }> implements IRepository<T> {
  private items: T[];

  constructor(items: readonly T[] = []) {
    this.items = items.map((item) => ({ ...item }));
  }

  async getById(id: number): Promise<T | undefined> {
    const found = this.items.find((item) => item.id === id);
    return found && { ...found };
  }

  async getAll(): Promise<T[]> {
    return this.items.map((item) => ({ ...item }));
  }

  async save(item: T): Promise<void> {
    const index = this.items.findIndex((other) => other.id === item.id);
    if (index === -1) this.items.push({ ...item });
    else this.items[index] = { ...item };
  }
}
