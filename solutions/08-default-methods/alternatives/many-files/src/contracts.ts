export interface ISender {
  send(message: string): string;
}

export interface IUrgentSender extends ISender {
  sendUrgent(message: string): string;
}

interface IMaker<Product> {
  new (address: string): Product;
}

export interface ISenderClass extends IMaker<IUrgentSender> {
  readonly channel: string;
}

export function sendUrgently(sender: ISender, message: string): string {
  return sender.send(["URGENT:", message].join(" "));
}

export function createSender(
  classes: Readonly<ISenderClass[]>,
  channel: string,
  address: string,
): IUrgentSender | undefined {
  for (const Class of classes) if (Class.channel === channel) return new Class(address);
  return undefined;
}
