// PostgreSQL as others have set it up: its durability, encoding and language, and a pooler in front.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { controlPostgres, postgresDatabase, sql } from "../support/databases";
import { expect, test } from "../support/fixtures";

test.use({ database: { create: postgresDatabase } });

const named = (url) => new URL(url).pathname.slice(1);

test("saves survive a crash where the database is told not to wait for its disk", { tag: "@alone" }, async ({ server }) => {
  // Without this, the log would be written within a fifth of a second anyway.
  sql(server.database, `ALTER DATABASE ${named(server.database)} SET synchronous_commit = off; ALTER SYSTEM SET wal_writer_delay = '10s'`);
  controlPostgres("restart");
  try {
    for (let save = 0; save < 5; save++) expect((await server.api("POST", "/contacts", { first_name: "Kept" })).status).toBe(201);
    controlPostgres("restart");
    expect(sql(server.database, "SELECT count(*) FROM contacts WHERE first_name = 'Kept'")).toBe("5");
  } finally {
    sql(server.database, "ALTER SYSTEM RESET wal_writer_delay; SELECT pg_reload_conf()");
  }
});

test("an error counts by its code, in whatever language it comes", async ({ server }) => {
  for (const [code, message, expected] of [
    ["55P03", "storniere Anfrage wegen Zeitüberschreitung einer Sperre", "busy"],
    ["53100", "Auf dem Gerät ist kein Speicherplatz mehr verfügbar", "disk is full"],
    ["P0001", "lock timeout: database is locked", "not answering"],
  ]) {
    sql(
      server.database,
      `CREATE OR REPLACE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE '${message}' USING ERRCODE = '${code}'; END $$;
       DROP TRIGGER IF EXISTS fail ON contacts; CREATE TRIGGER fail AFTER INSERT ON contacts EXECUTE FUNCTION fail()`,
    );
    expect((await (await server.api("POST", "/contacts", { first_name: "A" })).json()).detail).toContain(expected);
  }
});

for (const [encoding, unfit] of [["LATIN1", "李"], ["SQL_ASCII", "é".repeat(30)]]) {
  test(`a database in ${encoding} is refused while empty, and explained once in use`, async ({ server, page }) => {
    await server.stop();
    server.database = postgresDatabase(`ENCODING '${encoding}' TEMPLATE template0`);
    expect(() => server.run(["migrate"])).toThrow(`has the encoding ${encoding}`);

    // As the release that took such a database left it, less the letters that would not have fitted.
    const dump = readFileSync(join(import.meta.dirname, "../../crates/store/tests/released/0005/postgres.sql"), "utf8");
    sql(server.database, dump.replace(/[^\0-\xff]/gu, "x"));
    await server.start();
    expect(server.log).toContain(`has the encoding ${encoding}`);
    const refusal = await server.api("POST", "/contacts", { first_name: unfit });
    expect([refusal.status, (await refusal.json()).detail]).toEqual([400, expect.stringContaining("encoding")]);
    expect((await server.api("POST", "/contacts", { first_name: "Zoë" })).status).toBe(201);

    await page.request.post("/sign-in", { form: { name: "admin", password: "plum kettle orbit 4417" } });
    const file = { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Name,Budget\nBiology,1\n") };
    const upload = new URL((await page.request.post("/import/upload", { multipart: { kind: "departments", file } })).url());
    await page.request.post("/import/run", { form: Object.fromEntries(upload.searchParams) });
    expect(await (await page.request.get(upload.href)).text()).toContain("→ $1.00");

    server.run(["backup", "move.db"]);
    server.database = postgresDatabase();
    expect(server.run(["restore", "move.db"])).toContain("503 contacts");
  });
}

test("PgBouncer is refused in transaction mode, and works in session mode", async ({ server }) => {
  const { port } = new URL(server.database);
  const [direct, folder] = [server.database, mkdtempSync(join(tmpdir(), "pgbouncer-"))];
  const pool = (mode) => `${mode} = host=127.0.0.1 port=${port} dbname=${named(direct)} user=postgres pool_mode=${mode}`;
  const settings = ["[databases]", pool("transaction"), pool("session"), "[pgbouncer]", "auth_type = any", `unix_socket_dir = ${folder}`];
  writeFileSync(join(folder, "settings.ini"), settings.join("\n") + "\n");
  chmodSync(folder, 0o777);
  const user = process.getuid?.() === 0 ? ["-u", "postgres"] : [];
  const pooler = spawn("pgbouncer", [...user, join(folder, "settings.ini")]);
  try {
    let log = "";
    pooler.stderr.on("data", (text) => (log += text));
    await expect.poll(() => log).toContain("process up");
    await server.stop();
    server.database = `host=${folder} port=6432 user=postgres dbname=transaction`;
    expect(() => server.run(["migrate"])).toThrow("pool_mode = session");
    expect(sql(direct, "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND objid = 7265670001 % 4294967296")).toBe("0");

    server.database = server.database.replace("transaction", "session");
    await server.start();
    expect((await server.api("POST", "/contacts", { first_name: "Pooled" })).status).toBe(201);
  } finally {
    pooler.kill("SIGQUIT");
    await once(pooler, "exit");
    rmSync(folder, { recursive: true });
  }
});
