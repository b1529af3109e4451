import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageNameOf } from "../../host/course/packages.js";
import type { Location } from "../../model/location.js";
import type { ObstacleKind } from "../../wording/adopt.js";
import type { Assignment } from "./assignment.js";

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
  ["framework", /^(ava|tape?|uvu|qunit|bun:test)$/],
];

const CALLS: [ObstacleKind, RegExp][] = [
  ["browser", /^(cy\.\w+|page\.goto|browser\.(url|get))$/],
  ["process", /^new (Shared)?Worker$/],
];
const SIGNS_OF_AN_ADD_ON = ["binding.gyp", "prebuilds", "build/Release"];

export function obstacleKindOf(specifier: string, assignment: Assignment): ObstacleKind | undefined {
  if (specifier.endsWith(".node")) return "native";
  const name = packageNameOf(specifier.replace(/^node:/, ""));
  return (
    NEEDS.find(([, names]) => names.test(name))?.[0] ?? (isAddOn(name, assignment) ? "native" : undefined)
  );
}

/** An answer's own `fetch` can be mocked by its tests, so only a test's is certain to want a server. */
export function obstacleKindOfCall(callee: string, isInTest: boolean): ObstacleKind | undefined {
  if (callee === "fetch") return isInTest ? "server" : undefined;
  return CALLS.find(([, callees]) => callees.test(callee))?.[0];
}

function isAddOn(name: string, { starter, solution }: Assignment): boolean {
  return [starter, solution].some((project) => {
    const home = `node_modules/${name}`;
    const isCompiled = /"(napi|gypfile|binary)"\s*:|\.node"/.test(project.text(`${home}/package.json`) ?? "");
    return isCompiled || SIGNS_OF_AN_ADD_ON.some((sign) => existsSync(join(project.folder, home, sign)));
  });
}
