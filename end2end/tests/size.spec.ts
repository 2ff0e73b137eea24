// How much code a first visit downloads. The limit is there to catch an accident, such as a new
// dependency in the main wasm.

import { column, expect, open, test } from "../support/fixtures";

const LIMIT_BYTES = 640_000;
const PARTS = /\/(split|chunk)_\w+\.wasm$/;

test("a list's wasm and JavaScript stay within 640 KB", async ({ page }) => {
  // Never answered, so that only what the list needs is counted.
  await page.route(PARTS, () => {});
  const code = [];
  page.on("response", (response) => /\.(wasm|js)$/.test(response.url()) && code.push(response.headers()));
  await open(page, "/departments");
  await column(page, 2).first().click();
  await page.keyboard.type("7\n");
  await expect(column(page, 2).first()).toHaveText("$7.00");

  expect(code.map((headers) => headers["content-type"])).toContain("application/wasm");
  for (const headers of code) expect(headers["content-encoding"]).toBe("br");
  const bytes = code.reduce((sum, headers) => sum + Number(headers["content-length"]), 0);
  expect(bytes).toBeLessThanOrEqual(LIMIT_BYTES);
});
