import { join } from "node:path";
import { defineConfig } from "@playwright/test";

export default defineConfig({
  projects: [
    { name: "browser", testDir: "tests" },
    // Apart from the others. Those tagged @alone stop the shared PostgreSQL or fill a shared disk, so scripts/test runs them one at a time.
    { name: "faults", testDir: "faults", timeout: 180_000 },
    // No test: bench/run prints its times.
    { name: "bench", testDir: "bench", workers: 1, timeout: 600_000 },
    // No test either: scripts/screenshots makes the manual's pictures with it.
    { name: "screenshots", testDir: "screenshots", workers: 1 },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous, because no test is about speed, and a shared machine can be several times slower.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1360, height: 800 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM || undefined,
      env: { ...process.env, FONTCONFIG_FILE: join(import.meta.dirname, "fonts.conf") },
    },
  },
});
