// Connections to PostgreSQL that go silent without closing, and statements that are merely long.

import { postgresDatabase, sql } from "../support/databases";
import { expect, test } from "../support/fixtures";
import { Relay } from "../support/relay";
import { Server } from "../support/server";

// With this patience, a quiet connection is checked after 4 s, and a request is answered within 12 s.
test.use({ database: { create: postgresDatabase }, patience: 2 });

const add = (server, name) => server.api("POST", "/contacts", { first_name: name }, { "idempotency-key": name });
const stored = (database, name) => sql(database, `SELECT count(*) FROM contacts WHERE first_name = '${name}'`);

/** Sends the same write until it is acknowledged. It would never be, were a lock or a turn still held. */
async function addInTheEnd(server, name) {
  await expect.poll(async () => (await add(server, name)).status, { timeout: 90_000, intervals: [200] }).toBe(201);
}

/** Runs `use` with a second server, which reaches the first one's database through a relay. */
async function behindRelay(direct, use) {
  const [relay, server] = [new Relay(new URL(direct.database)), new Server()];
  server.patience = direct.patience;
  await relay.start();
  // Commands block this process, and with it the relay, so tokens are made first.
  direct.makeToken();
  server.database = direct.database;
  server.makeToken();
  server.database = relay.url;
  try {
    await server.start();
    await Promise.all(Array.from({ length: 30 }, () => server.api("GET", "/contacts")));
    await use(server, relay);
  } finally {
    await server.remove();
    relay.stop();
  }
}

for (const passes of [false, true]) {
  test(`a relay goes silent just ${passes ? "after" : "before"} a COMMIT`, async ({ server: direct }) => {
    await behindRelay(direct, async (server, relay) => {
      const [silent, first] = [relay.goSilentAt("; COMMIT", passes), add(server, "Once")];
      await silent;
      expect((await first).status).toBe(503);
      expect(stored(direct.database, "Once")).toBe(passes ? "1" : "0");
      await addInTheEnd(server, "Once");
      expect(stored(direct.database, "Once")).toBe("1");
    });
  });
}

test("a server that is cut off while it writes keeps the lock from no other", async ({ server: direct }) => {
  await behindRelay(direct, async (server, relay) => {
    const [silent, lost] = [relay.goSilentAt("; COMMIT", false), add(server, "Lost")];
    await silent;
    relay.isDown = true;
    server.signal("SIGSTOP");
    await addInTheEnd(direct, "Other");
    server.signal("SIGCONT");
    expect([(await lost).status, (await fetch(`${server.url}/readyz`)).status]).toEqual([503, 503]);
    relay.isDown = false;
    await addInTheEnd(server, "Lost");
    expect(stored(direct.database, "Lost")).toBe("1");
  });
});

test("a read that goes silent gives its connection back", async ({ server: direct }) => {
  await behindRelay(direct, async (server, relay) => {
    await server.stop();
    await server.start(["--pool-size", "1"]);
    const [silent, read] = [relay.goSilentAt("unanswered", true), server.api("GET", "/contacts?q=unanswered")];
    await silent;
    expect((await read).status).toBe(503);
    await addInTheEnd(server, "Afterwards");
  });
});

test("a write that outlives its request says so, finishes, and is not done twice", async ({ server }) => {
  sql(
    server.database,
    `CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(15); RETURN NULL; END $$;
     CREATE TRIGGER stall AFTER INSERT ON contacts EXECUTE FUNCTION stall()`,
  );
  const answer = await add(server, "Slow");
  expect([answer.status, (await answer.json()).detail]).toEqual([503, expect.stringContaining("may still finish")]);
  await addInTheEnd(server, "Slow");
  expect(stored(server.database, "Slow")).toBe("1");
  expect(server.log).not.toContain("silent");
});
