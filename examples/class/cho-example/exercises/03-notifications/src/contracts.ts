interface Formatter {
  (): string;
}

interface IAddressed {
  get recipient(): string;
}

export interface INotification extends IAddressed {
  get message(): string;
  format: Formatter;
}

interface IWrittenNotification extends INotification {
  signature?: string;
}

export interface IEmailNotification extends IWrittenNotification {
  get subject(): string;
}

export interface ISmsNotification extends INotification, Readonly<{ segments: number }> {}

export interface INotifier {
  send<T extends INotification>(notification: T): void;
}
