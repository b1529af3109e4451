import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { jsonSchemas } from "./json-schemas.js";
import { ROOT } from "./paths.js";

for (const [name, text] of jsonSchemas()) writeFileSync(join(ROOT, "schemas", name), text);
