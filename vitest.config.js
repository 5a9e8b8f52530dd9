import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/scratch.js",
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    // The code under test starts threads and imports config files, so Node loads it as it does for users.
    experimental: { viteModuleRunner: false },
  },
});
