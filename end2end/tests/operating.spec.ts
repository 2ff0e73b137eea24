// What an operator sees of a running server: its log and its metrics.

import { expect, onBothDatabases, test } from "../support/fixtures";

onBothDatabases(() => {
  test("a JSON log names each request by its id, and leaves out what was searched for", async ({ server }) => {
    await server.stop();
    await server.start(["--log-format", "json", "--log-sql"]);
    const id = (await server.api("GET", "/students?q=alonso")).headers.get("x-request-id");
    const lines = () => server.log.split("\n").slice(0, -1).map((line) => JSON.parse(line)).filter((line) => line.span?.id === id);
    await expect.poll(() => lines().at(-1)).toMatchObject({ status: 200, span: { method: "GET", path: "/api/v1/students" } });
    expect(server.log).toContain('"message":"SELECT');
    expect(server.log).not.toContain("alonso");
    const onTakenPort = ["serve", "--listen", new URL(server.url).host, "--log-format", "json"];
    expect(() => server.run(onTakenPort)).toThrow(/"level":"ERROR","message":"cannot listen on/);
  });

  test("metrics count the answers, and need their token", async ({ server }) => {
    const scrape = (token) => fetch(`${server.url}/metrics`, { headers: { authorization: `Bearer ${token}` } });
    expect((await scrape("")).status).toBe(404);
    await server.stop();
    await server.start(["--metrics-token", "secret"]);
    expect((await scrape("guess")).status).toBe(401);
    await server.api("GET", "/students");
    await server.api("GET", "/students/999999");
    expect((await (await scrape("secret")).text()).split("\n")).toEqual(
      expect.arrayContaining(['registrar_requests_total{status="2xx"} 1', 'registrar_requests_total{status="4xx"} 2', "registrar_request_seconds_count 3"]),
    );
  });
});
