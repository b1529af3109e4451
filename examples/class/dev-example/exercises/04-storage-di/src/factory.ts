import type { CustomerStore } from "./contracts.js";
import { DatabaseCustomerRepository } from "./storage/database.js";
import JsonStore from "./storage/file.js";
import { InMemoryCustomerRepository } from "./storage/memory.js";
import type { StorageConfig } from "./support.js";

export const createRepository = function (config: StorageConfig): CustomerStore {
  switch (config.kind) {
    case "database":
      return new DatabaseCustomerRepository(config.database);
    case "file":
      return new JsonStore(config.path);
    case "memory":
      return new InMemoryCustomerRepository();
    default: {
      const unknown: never = config;
      throw new TypeError(`Unknown storage: ${JSON.stringify(unknown)}`);
    }
  }
};
