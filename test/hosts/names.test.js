// Paths of Windows, which the hosts see with forward slashes.
import { resolvePath } from "../../dist/src/driver/imports.js";
import { nameFrom, pathFrom } from "../../dist/src/files/names.js";

test.each([
  ["/app", "/app/src/a.arith", "src/a.arith"],
  ["/app", "/lib/a.arith", "../lib/a.arith"],
  ["/", "/a.arith", "a.arith"],
  ["C:/app", "C:/lib/a.arith", "../lib/a.arith"],
  ["C:/", "C:/a.arith", "a.arith"],
  ["C:/app", "D:/lib/a.arith", "D:/lib/a.arith"],
  ["//server/share/app", "//server/share/app/a.arith", "a.arith"],
  ["//server/share", "//server/share/lib/a.arith", "lib/a.arith"],
  ["//server/share/app", "//server/other/a.arith", "//server/other/a.arith"],
  ["C:/app", "//server/share/a.arith", "//server/share/a.arith"],
  ["//server/share/app", "C:/lib/a.arith", "C:/lib/a.arith"],
])("from %s, %s is named %s, and it and its imports are found again", (root, path, name) => {
  expect(nameFrom(root, path)).toBe(name);
  expect(pathFrom(root, name)).toBe(path);
  expect(pathFrom(root, resolvePath("./b.arith", name))).toBe(path.replace("a.arith", "b.arith"));
});

test("the case of a volume does not matter, and no path leads out of one", () => {
  expect(nameFrom("c:/app", "C:/app/a.arith")).toBe("a.arith");
  expect(pathFrom("//server/share/app", "../../a.arith")).toBe("//server/share/a.arith");
});
