import type { ITemplateRenderer } from "../contracts.ts";

export class StubRenderer implements ITemplateRenderer {
  render(name: string, values: Record<string, string>) {
    let text = name;
    for (const key in values) text += ` ${key}=${values[key]}`;
    return text;
  }
}
