import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { access } from "./access.js";

/** Gives a file new contents, whole or not at all. A link stays a link, and the mode stays too. */
export function replaceFile(path: string, contents: Buffer): void {
  access("write", path, () => {
    const target = realpathSync(path);
    accessSync(target, constants.W_OK);
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, contents, { flag: "wx" });
      chmodSync(draft, statSync(target).mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
