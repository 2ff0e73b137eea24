// The server killed, stopped and hung up on. FAULT_ROUNDS=100 makes the long run.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { hold, sql } from "../support/databases";
import { expect, onBothDatabases, test } from "../support/fixtures";
import { PASSWORD } from "../support/server";
import { ROUNDS, Writers, momentOf } from "./writers";

async function cookie(server) {
  const body = new URLSearchParams({ name: "admin", password: PASSWORD });
  return (await fetch(`${server.url}/sign-in`, { method: "POST", body, redirect: "manual" })).headers.getSetCookie()[0].split(";")[0];
}

onBothDatabases((postgres) => {
  test.beforeEach(() => test.setTimeout(240_000 + ROUNDS * 10_000));

  test("kill -9 under concurrent writes loses no acknowledged save, and halves none", async ({ server }) => {
    const writers = new Writers(server);
    for (let round = 0; round < ROUNDS; round++) {
      const failures = writers.untilFailure();
      await momentOf(round);
      await server.stop();
      expect(await failures).toEqual([0, 0, 0, 0, 0]);
      await server.start();
      await writers.verify();
    }
    expect(Math.min(...writers.acknowledged)).toBeGreaterThan(2);
    expect(server.run(["check"])).toContain("of 0 records");
    console.log(`${ROUNDS} kills, ${writers.acknowledged.reduce((sum, version) => sum + version - 2, 0)} saves`);
  });

  test("requests aborted in mid-flight leave no panic, lock or memory behind", async ({ server }) => {
    await server.stop();
    await server.start(["--metrics-token", "secret", "--log-level", "warn"]);
    const head = `HTTP/1.1\r\nHost: x\r\nCookie: ${await cookie(server)}\r\n`;
    const save = (key) => {
      const edits = [{ kind: "contacts", base: null, original: {}, values: { first_name: { Text: "Aborted" } } }];
      const body = JSON.stringify({ commit: { key, judged: "ByPolicy", edits } });
      return `POST /fn/save ${head}Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
    };
    const metric = async (name) => {
      const text = await (await fetch(`${server.url}/metrics`, { headers: { authorization: "Bearer secret" } })).text();
      return Number(new RegExp(`^registrar_${name} (\\d+)`, "m").exec(text)[1]);
    };
    let sent = 0;
    const abort = async (count) => {
      const end = sent + count;
      await Promise.all(Array.from({ length: 2 }, async () => {
        for (let own = 1; sent < end; own++) {
          const number = sent++;
          // Lets a slow server catch up, as a backlog of requests takes memory too.
          if (own % 20 === 0) await (await server.api("GET", "/contacts?size=1")).arrayBuffer();
          const socket = connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => {});
          await once(socket, "connect");
          socket.write(number % 10 ? `GET /contacts ${head}\r\n` : save(`key-${number}`));
          await sleep(1 + (number % 3));
          socket.resetAndDestroy();
        }
      }));
      await expect.poll(() => metric("connections_borrowed"), { timeout: 30_000 }).toBe(0);
      return server.residentMegabytes();
    };
    const [warm, after] = [await abort(4_000), await abort(Math.max(ROUNDS * 600, 10_000))];
    console.log(`${warm.toFixed(0)} MB after 4,000 aborted requests, ${after.toFixed(0)} MB after ${sent}`);
    // Leptos leaks far more than this in 10,000 renders, if they are dropped half-way.
    expect(after - warm).toBeLessThan(25);
    expect((await (await server.api("GET", "/contacts?q=aborted")).json()).total).toBeGreaterThan(0);
    expect((await server.api("POST", "/contacts", { first_name: "After" })).status).toBe(201);
    expect((await fetch(`${server.url}/metrics`)).status).toBe(401);
  });

  test("SIGTERM also finishes the waiting writes whose clients have gone", async ({ server }) => {
    await server.stop();
    await server.start(["--log-sql"]);
    const headers = { authorization: `Bearer ${server.makeToken()}` };
    const release = await hold(server.database, postgres ? "BEGIN; DO $$ BEGIN PERFORM pg_advisory_xact_lock(7265670002); END $$" : "BEGIN IMMEDIATE");
    const [leaving, before] = [new AbortController(), server.log.length];
    const write = () => fetch(`${server.url}/api/v1/contacts`, { method: "POST", headers, body: '{"first_name":"Qqb"}', signal: leaving.signal }).catch(() => {});
    const writes = [write(), write(), write()];
    await expect.poll(() => server.log.slice(before).match(/FROM \(.secrets/g)?.length).toBe(3);
    leaving.abort();
    await Promise.all(writes);
    const stopped = server.stop("SIGTERM");
    await expect.poll(() => server.log).toContain("stopping once");
    await release();
    expect(await stopped).toBe(0);
    expect(sql(server.database, "SELECT count(*) FROM contacts WHERE first_name = 'Qqb'")).toBe("3");
  });

  for (const signal of ["SIGTERM", "SIGHUP"] as const) {
    test(`${signal} finishes the writes in flight and closes the streams`, async ({ server }) => {
      const stream = await fetch(`${server.url}/live`, { headers: { cookie: await cookie(server) } });
      const writes = Array.from({ length: 40 }, () => server.api("POST", "/contacts", { first_name: "Qqa" }).then((answer) => answer.status, () => 0));
      await Promise.race(writes);
      expect(await server.stop(signal)).toBe(0);
      await expect.poll(() => server.log).toContain(`received ${signal}`);
      expect(await stream.text()).toContain("data:");
      const created = (await Promise.all(writes)).filter((status) => status === 201).length;
      server.run(["export", "contacts", "--query", "q=qqa", "--output", "added.json"]);
      expect(JSON.parse(readFileSync(`${server.folder}/added.json`, "utf8"))).toHaveLength(created);
    });
  }
});
