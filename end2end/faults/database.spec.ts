// The database away, locked, slow or full: a clear error, the form's input kept, and recovery unaided.

import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { asPostgres, controlPostgres, hold, postgresDatabase, provided, sql } from "../support/databases";
import { button, expect, fill, input, notice, onBothDatabases, open, save, test } from "../support/fixtures";
import { ROUNDS, Writers, momentOf } from "./writers";

const TYPED = { first_name: "Kept", street: "x".repeat(200) };

test.beforeEach(({ expectedErrors }) => expectedErrors.push(/status of 503/));

/** Fills a form, and saves it once during a fault and once after it. `begin` returns what ends the fault. */
async function saveAcross({ page, server }, message, begin) {
  await open(page, "/contacts/new");
  await fill(page, TYPED);
  const end = await begin();
  try {
    await button(page, "Save").click();
    await expect(page.locator("main .banner")).toContainText(message, { timeout: 70_000 });
    await expect(input(page, "street")).toHaveValue(TYPED.street);
  } finally {
    await end();
  }
  await save(page);
  expect((await (await server.api("GET", "/contacts?q=kept")).json()).total).toBe(1);
}

onBothDatabases((postgres) => {
  const lock = (server) => hold(server.database, postgres ? "BEGIN; LOCK contacts IN EXCLUSIVE MODE" : "BEGIN IMMEDIATE");

  test.describe(() => {
    test.use({ patience: 1 });

    test("another program's lock stops saves but not reads", async ({ page, server }) => {
      await server.api("GET", "/contacts");
      await saveAcross({ page, server }, "busy", async () => {
        const release = await lock(server);
        expect((await server.api("GET", "/contacts")).status).toBe(200);
        return release;
      });
    });
  });

  // 256 writes may wait, and 64 of one account.
  for (const [whose, accounts, mayWait] of [["the server's", 8, 256], ["one account's", 1, 64]]) {
    test(`${whose} overload is refused at once, with Retry-After`, async ({ server }) => {
      const senders = Array.from({ length: accounts }, (_, at) => {
        server.addUser(`sender${at}`, "editor");
        return { authorization: `Bearer ${server.run(["token", "create", `sender${at}`]).trim()}` };
      });
      await server.api("GET", "/contacts");
      const release = await lock(server);
      const answers = [];
      const sent = Array.from({ length: 400 }, async (_, at) => answers.push(await server.api("POST", "/contacts", { first_name: "Crowd" }, senders[at % accounts])));
      // Had the others waited too, they would all get through once the lock is gone.
      await expect.poll(() => answers.length, { intervals: [10] }).toBeGreaterThanOrEqual(400 - mayWait);
      const early = answers.map((answer) => `${answer.status} ${answer.headers.get("retry-after")}`);
      expect((await server.api("GET", "/contacts")).status).toBe(200);
      await release();
      await Promise.all(sent);
      expect(new Set(early)).toEqual(new Set(["503 2"]));
      const created = answers.filter((answer) => answer.status === 201).length;
      expect(created).toBeGreaterThan(0);
      expect((await (await server.api("GET", "/contacts?q=crowd")).json()).total).toBe(created);
    });
  }

  test.describe("behind a long write", () => {
    test.use({ seed: "--students 2000" });

    test("a save waits its turn and says for what, while one connection serves the reads", async ({ page, server }) => {
      await server.stop();
      await server.start(["--pool-size", "1", "--log-sql"]);
      await open(page, "/contacts/new");
      await fill(page, TYPED);
      sql(server.database, stallStudents(postgres, new Date(Date.now() + 12_000).toISOString()));
      const rename = (id) => ({ kind: "students", base: { id, version: 1 }, original: {}, values: { first_name: { Text: "Slow" } } });
      const commit = { key: "slow", judged: "ByVersion", edits: Array.from({ length: 2000 }, (_, index) => rename(index + 1)) };
      const slow = page.request.post("/fn/save", { data: { commit }, timeout: 120_000 });
      await expect.poll(() => server.log, { intervals: [50] }).toMatch(/UPDATE students /);
      await button(page, "Save").click();
      await expect(page.locator(".held-up")).toContainText("waiting for a large change by admin");
      expect((await page.request.get("/students")).status()).toBe(200);
      expect(await (await slow).json()).toHaveProperty("outcome.Saved");
      await expect(notice(page)).toContainText("Saved");
      await expect(page.locator(".held-up")).toBeEmpty();
    });
  });

  test.describe("on a small disk", () => {
    test.use({ database: { create: postgres ? inSmallTablespace : () => join(mkdtempSync(join(provided("SMALL_DISK"), "db")), "test.db") } });

    test("a full disk is named", { tag: "@alone" }, async ({ page, server }) => {
      await server.api("GET", "/contacts");
      let created = 0;
      await saveAcross({ page, server }, "disk is full", async () => {
        const ballast = fillDisk();
        // The database's own files still have some room.
        for (let refused = 0, sent = 0; refused < 20 && sent < 5_000; sent++) {
          const { status } = await server.api("POST", "/contacts", { ...TYPED, first_name: "Fill" });
          refused = status === 503 ? refused + 1 : 0;
          if (status === 201) created++;
        }
        return () => rmSync(ballast);
      });
      expect((await (await server.api("GET", "/contacts?first_name=fill")).json()).total).toBe(created);
      expect(server.run(["check"])).toContain("of 0 records");
    });
  });

  if (postgres) {
    test("a crash of the database under load loses no acknowledged save", { tag: "@alone" }, async ({ page, server }) => {
      test.setTimeout(120_000 + ROUNDS * 10_000);
      const writers = new Writers(server);
      const crash = async (round) => {
        const failures = writers.untilFailure();
        await momentOf(round);
        controlPostgres("stop");
        return async () => {
          const [statuses, ready] = [await failures, await fetch(`${server.url}/readyz`)];
          controlPostgres("restart");
          expect([...statuses, ready.status]).toEqual(Array(6).fill(503));
          await writers.verify();
        };
      };
      for (let round = 0; round < ROUNDS; round++) await (await crash(round))();
      await saveAcross({ page, server }, "not answering", () => crash(0));
      expect(Math.min(...writers.acknowledged)).toBeGreaterThan(2);

      await open(page, "/contacts?q=afterwards");
      await server.api("POST", "/contacts", { first_name: "Afterwards" });
      await expect(page.locator(".pager")).toContainText(/1 contact|has changed/);
    });
  }
});

/**
 * SQL that makes a save of many students last until `time`, however fast the machine is. SQLite cannot
 * sleep, and its clock stands still during a statement, so there each update counts for a moment.
 */
function stallStudents(postgres, time) {
  return postgres
    ? `CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep_until('${time}'); RETURN NULL; END $$;
       CREATE TRIGGER stall AFTER UPDATE ON students EXECUTE FUNCTION stall()`
    : `CREATE TRIGGER stall AFTER UPDATE ON students WHEN julianday() < julianday('${time}') BEGIN
         SELECT count(*) FROM (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1000000) SELECT i FROM n);
       END`;
}

function inSmallTablespace() {
  const name = `small_${Date.now()}`;
  const folder = join(provided("SMALL_DISK"), name);
  asPostgres("mkdir", folder);
  sql(`${provided("POSTGRES")}/postgres`, `CREATE TABLESPACE ${name} LOCATION '${folder}'`);
  return postgresDatabase(`TABLESPACE ${name}`);
}

/** Returns the file that takes up the rest of the small disk. */
function fillDisk() {
  const path = join(provided("SMALL_DISK"), "ballast");
  const file = openSync(path, "w");
  expect(() => {
    for (let pages = 0; pages < 32_768; pages++) writeSync(file, Buffer.alloc(4096));
  }).toThrow(/ENOSPC/);
  closeSync(file);
  return path;
}
