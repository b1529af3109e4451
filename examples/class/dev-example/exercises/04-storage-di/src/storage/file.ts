import { existsSync, mkdirSync, readFileSync, writeFileSync } from "fs";
import { dirname, resolve } from "path";
import type { CustomerStore } from "../contracts";
import type { Customer } from "../support";

interface Layout {
  order: number[];
  byId: Record<number, Customer>;
}

export default class JsonStore implements CustomerStore {
  private readonly path: string;

  constructor(path: string) {
    this.path = resolve(path);
  }

  getById(id: number): Customer | undefined {
    return this.read().byId[id];
  }

  save(customer: Customer): void {
    const layout = this.read();
    if (!(customer.id in layout.byId)) layout.order.push(customer.id);
    layout.byId[customer.id] = customer;
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, JSON.stringify(layout, null, "\t"), "utf8");
  }

  getAll(): Customer[] {
    const { order, byId } = this.read();
    return order.map((id) => byId[id]);
  }

  private read(): Layout {
    const text = existsSync(this.path) ? readFileSync(this.path, "utf8").trim() : "";
    return text === "" ? { order: [], byId: {} } : JSON.parse(text);
  }
}
