import { MockDatabase } from "../support";
import { DatabaseCustomerRepository } from "./database";

export class InMemoryCustomerRepository extends DatabaseCustomerRepository {
  constructor() {
    super(new MockDatabase());
  }
}
