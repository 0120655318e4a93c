import { expect, test } from "vitest";
import { hrefOf, relativePath, resolveInside } from "./paths";

test.each([
  "../x",
  "data/../../x",
  "/etc/x",
  "~/x",
  "~root/x",
  "C:\\Windows\\x",
  "c:/x",
  "\\\\server\\share\\x",
  "data\\..\\..\\x",
  "%HomeDrive%\\x",
])("%s leads out of a package", (reference) => {
  expect(resolveInside("", reference)).toBeNull();
});

test("odd names and detours that stay inside are resolved", () => {
  expect(resolveInside("", "./data//a..b")).toBe("data/a..b");
  expect(resolveInside("objects", "~old/~$plan.docx")).toBe("objects/~old/~$plan.docx");
  expect(resolveInside("metadata/documentation", "../../objects/a")).toBe("objects/a");
});

test("an href is relative, and encodes the plus", () => {
  expect(hrefOf(relativePath("metadata/documentation", "objects/1+2 #ü%.ifc"))).toBe(
    "../../objects/1%2B2%20%23%C3%BC%25.ifc",
  );
});
