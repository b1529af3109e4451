import { packageNameOf } from "../../host/course/packages.js";
import type { Location } from "../../model/location.js";
import type { ObstacleKind } from "../../wording/adopt.js";

/** Something that an assignment needs, and that no test can have here. */
export interface Obstacle extends Location {
  kind: ObstacleKind;
  specifier: string;
}

const NEEDS: [ObstacleKind, RegExp][] = [
  [
    "browser",
    /^(@playwright\/.*|playwright.*|puppeteer.*|jest-puppeteer|cypress|selenium-webdriver|webdriverio|nightwatch|testcafe)$/,
  ],
  [
    "server",
    /^(https?|http2|net|tls|dgram|dns|supertest|chai-http|express|koa|fastify|ws|socket\.io|json-server|nock|msw)$/,
  ],
  ["database", /^(pg|mysql2?|mongodb.*|mongoose|redis|ioredis|@prisma\/client|sequelize)$/],
  ["process", /^(child_process|cluster|worker_threads|execa|shelljs|cross-spawn)$/],
  ["native", /^((better-)?sqlite3|bcrypt|argon2|canvas|sharp|bindings|node-gyp-build)$/],
  ["evaluation", /^(vm|rewire)$/],
];

export function obstacleKindOf(specifier: string): ObstacleKind | undefined {
  if (specifier.endsWith(".node")) return "native";
  const name = packageNameOf(specifier.replace(/^node:/, ""));
  return NEEDS.find(([, names]) => names.test(name))?.[0];
}
