// Each folder holds one version of Vite, and the tools that must be built on that same version.
import { execSync } from "node:child_process";
import { VERSIONS } from "./versions.js";

for (const version of VERSIONS) {
  const cwd = new URL(`vite-${version}`, import.meta.url);
  execSync("npm ci --prefer-offline --ignore-scripts --no-audit", { cwd, stdio: "inherit" });
}
