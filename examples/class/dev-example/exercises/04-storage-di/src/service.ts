import type { CustomerStore } from "./contracts";
import type { Customer } from "./support";

class Service {
  constructor(
    readonly store: CustomerStore,
    private readonly onChange?: (customer: Customer) => void,
  ) {}

  getCustomer(id: Customer["id"]): Customer | undefined {
    return this.store.getById(id);
  }

  updateAddress(id: Customer["id"], address: Customer["address"]): boolean {
    const old = this.store.getById(id);
    if (!old) return false;
    const changed = { id, name: old.name, address };
    this.store.save(changed);
    this.onChange?.(changed);
    return true;
  }
}

export { Service };
