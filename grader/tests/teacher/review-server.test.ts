import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readFiles, tempFolder } from "../support/files.js";
import { merged, smallClass, totals } from "../support/made-up-class.js";
import { programs } from "../support/platforms.js";
import { startReview } from "../support/reviewing.js";
import { BIN, plainEnvironment, typegrade } from "../support/run.js";

const JSON_TYPE = { "Content-Type": "application/json" };
const setAnn = (mark) =>
  JSON.stringify({ action: "change", add: { targets: [{ entry: 0 }], cells: { Set: mark } } });

/** Sends the path and headers just as they are given, which `fetch` would not. */
function ask({ address }, path, { headers, body } = {}) {
  const { hostname, port, pathname } = new URL(address);
  const options = {
    hostname,
    port,
    headers,
    path: path.replace("/SECRET/", pathname),
    method: body ? "POST" : "GET",
  };
  return new Promise((resolve, reject) => {
    const sent = request(options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    });
    sent.on("error", reject).end(body);
  });
}

async function decisionsPath(review) {
  return `/SECRET/decisions?edition=${JSON.parse((await ask(review, "/SECRET/marks")).text).edition}`;
}

describe("the server of review", () => {
  const out = tempFolder();
  let review = { address: "", stop() {} };
  beforeAll(async () => {
    await merged(smallClass(), out);
    review = await startReview(out);
  });

  test("is on loopback under a long secret, and its page can be neither framed nor cached", async () => {
    expect(review.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
    const { status, headers, text } = await ask(review, "/SECRET/");
    expect([status, text.includes("Ann Lee")]).toEqual([200, true]);
    expect(headers).toMatchObject({
      "cache-control": "no-store",
      "content-security-policy": "frame-ancestors 'none'",
    });
  });

  test.runIf(process.platform === "linux")("listens on no other address", () => {
    const port = Number(new URL(review.address).port).toString(16).toUpperCase().padStart(4, "0");
    const listening = readFileSync("/proc/net/tcp", "utf8").match(
      new RegExp(`\\w+(?=:${port} 0+:0000 0A)`, "g"),
    );
    expect(listening).toEqual(["0100007F"]);
  });

  test.each([
    ["no secret", "/", {}, 403],
    ["a wrong secret", `/${"0".repeat(32)}/marks`, {}, 403],
    ["another host", "/SECRET/", { Host: "example.org" }, 403],
    ["another origin", "/SECRET/marks", { Origin: "http://example.org" }, 403],
    ["a hidden origin", "/SECRET/marks", { Origin: "null" }, 403],
    [
      "another site's script",
      "/SECRET/marks",
      { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "script" },
      403,
    ],
    ["a file of the results", "/SECRET/results.json", {}, 404],
    ["a file outside them", "/SECRET/../../package.json", {}, 404],
  ])("refuses %s", async (_name, path, headers, refusal) => {
    const { status, text } = await ask(review, path, { headers });
    expect([status, text.includes("Ann")]).toEqual([refusal, false]);
  });

  test("writes nothing for a request that its page would not make", async () => {
    const path = await decisionsPath(review);
    const statusOf = async (headers, body) => (await ask(review, path, { headers, body })).status;
    expect(await statusOf({ ...JSON_TYPE, Origin: "http://127.0.0.1:1" }, setAnn("1"))).toBe(403);
    expect(await statusOf({ "Content-Type": "text/plain" }, setAnn("1"))).toBe(400);
    for (const body of ["{", "null", setAnn(1), setAnn("1".repeat(3e6))])
      expect(await statusOf(JSON_TYPE, body)).toBe(400);
    for (const [address, body] of [
      ["/SECRET/decisions?edition=older", setAnn("1")],
      [path, setAnn("1").replace('"entry":0', '"entry":999')],
      [path, '{"action":"undo"}'],
    ])
      expect((await ask(review, address, { headers: JSON_TYPE, body })).text).toContain('"refusal"');
    expect(readFiles(out)["decisions.csv"]).toBeUndefined();
  });

  test("says so if its port is taken", async () => {
    const { code, stderr } = await typegrade(["review", out, "--port", new URL(review.address).port]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("another program has it")]);
  });

  test("finishes the files before it stops, and keeps the results that it found", async () => {
    const path = await decisionsPath(review);
    for (const mark of ["1", "2"]) await ask(review, path, { headers: JSON_TYPE, body: setAnn(mark) });
    expect(await review.stop()).toBe(0);
    expect([totals(out)["Ann Lee"], totals(join(out, "earlier", "1"))["Ann Lee"]]).toEqual(["2", "100"]);
    expect(readFiles(out)["feedback/alee.html"]).toContain("Set to 2");
  });
});

// The options of `script` are util-linux's.
test.runIf(process.platform === "linux")(
  "in a terminal, a browser is opened at an address that works once",
  async () => {
    const [out, notes] = [tempFolder(), tempFolder()];
    await merged(smallClass(), out);
    const env = {
      ...plainEnvironment(),
      PATH: programs({ "xdg-open": `echo "$1" > "${notes}/opened"` }),
      SHELL: "/bin/sh",
      NODE: process.execPath,
      BIN,
      OUT: out,
    };
    const terminal = spawn("script", ["-qec", 'exec "$NODE" "$BIN" review "$OUT"', "/dev/null"], { env });
    onTestFinished(async () => {
      terminal.stdin.write("\x03");
      await once(terminal, "close");
    });
    const opened = await vi.waitUntil(() => readFiles(notes).opened?.trim(), { timeout: 120_000 });

    const first = await ask({ address: opened }, "/SECRET/");
    expect(first.status).toBe(303);
    expect(opened).not.toContain(first.headers.location);
    expect((await ask({ address: opened }, first.headers.location)).text).toContain("Ann Lee");
    expect((await ask({ address: opened }, "/SECRET/")).status).toBe(403);
  },
);

test("review goes on with the decisions file that the last run was given", async () => {
  const [out, own] = [tempFolder(), tempFolder({ "mine.csv": "Student,Add\nbmoss,1\n" })];
  await merged(smallClass(), out, ["--decisions", join(own, "mine.csv")]);
  const review = await startReview(join(out, "results.json"));
  await ask(review, await decisionsPath(review), { headers: JSON_TYPE, body: setAnn("7") });
  await review.stop();
  expect(readFiles(own)["mine.csv"]).toContain("alee,,7");
  expect(totals(out)).toMatchObject({ "Ann Lee": "7", "Bob Moss": "81" });
});

test.each([
  [{ "results.json": "results.json" }],
  [{ "1/results.json": "shard-1.json", "2/results.json": "shard-2.json" }],
])("review opens what 398d05e stored: %o", async (names) => {
  const stored = (name) => readFileSync(join(import.meta.dirname, "..", "released", "398d05e", name));
  const out = tempFolder(
    Object.fromEntries(Object.entries(names).map(([path, name]) => [path, stored(name)])),
  );
  const review = await startReview(out);
  await ask(review, await decisionsPath(review), { headers: JSON_TYPE, body: setAnn("30%") });
  expect(await review.stop()).toBe(0);
  expect(readFiles(out)["canvas-upload.csv"]).toMatch(/,101,.*\b3\r\n.*,102,.*\b5\r\n/s);
});

test.each([
  ["no folder", (folder) => join(folder, "absent"), /Run grade first/],
  ["a folder with no results", (folder) => folder, /no results\.json/],
])("review of %s exits 2", async (_name, pathIn, message) => {
  const { code, stderr } = await typegrade(["review", pathIn(tempFolder())]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
