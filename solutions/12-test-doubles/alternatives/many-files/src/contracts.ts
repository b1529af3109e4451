import type { Email } from "./reminders.ts";

export interface Entity {
  readonly id: number;
}

export interface IEmailSender {
  send(message: Email): Promise<void>;
}

export interface ITemplateRenderer {
  render(name: string, values: Readonly<Record<string, string>>): string;
}

interface IReader<T> {
  getById(id: number): Promise<T | undefined>;
  getAll(): Promise<T[]>;
}

export interface IRepository<T extends Entity> extends IReader<T> {
  save(entity: T): Promise<void>;
}
