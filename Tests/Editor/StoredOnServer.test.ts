/** @jest-environment node */
import { RememberStored } from "lithium-ts/Editor";
import { WithState } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";

test("with no storage, as on a server, a stored value is its initial one, and nothing is reported", () => {
  const warn = jest.spyOn(console, "warn");
  const panel = WithState(() => `size ${RememberStored("size", 240).Value}`);
  expect(RenderToString(panel)).toContain("size 240");
  expect(warn).not.toHaveBeenCalled();
});
