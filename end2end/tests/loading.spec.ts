// What a first visit downloads, and what it shows meanwhile.

import { expect, row, test } from "../support/fixtures";

const WASM_BUDGET_BYTES = 500_000;

test("the wasm is within its budget and cached for good, and the records show without it", async ({ page }) => {
  // Never answered.
  await page.route("**/*.wasm", () => {});
  const asked = page.waitForRequest("**/*.wasm");
  await page.goto("/students", { waitUntil: "commit" });
  await expect(row(page, "Alonso, Meredith")).toBeVisible();

  const headers = (await page.request.get((await asked).url(), { headers: { "accept-encoding": "br" } })).headers();
  expect(headers["content-encoding"]).toBe("br");
  expect(headers["cache-control"]).toContain("immutable");
  console.log(`wasm: ${headers["content-length"]} bytes`);
  expect(Number(headers["content-length"])).toBeLessThanOrEqual(WASM_BUDGET_BYTES);
});
