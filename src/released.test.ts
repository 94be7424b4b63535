// Holds the promise that whatever has been released keeps working. A result may gain fields, and may lose none.
import { expect, test } from "vitest";
import * as library from "./index.ts";
import { scratchFolder } from "./testing/command.ts";
import released from "./testing/released.json" with { type: "json" };
import { COMMAND_SAMPLES, LIBRARY_SAMPLES, SAMPLE_FILES, withoutWording } from "./testing/released.ts";

const { write, uchar } = scratchFolder();

test("every released export is there, and each export has been listed as released", () => {
  expect(Object.keys(library).sort()).toEqual(released.exports);
});

test.each(Object.keys(LIBRARY_SAMPLES))("the library gives what it gave: %s", (name) => {
  expect(withoutWording(LIBRARY_SAMPLES[name](library))).toMatchObject(released.library[name]);
});

test.each(COMMAND_SAMPLES)("the command gives what it gave: uchar %s", (command) => {
  write(SAMPLE_FILES);
  const { status, stdout } = uchar(command.split(" "));
  const json = command.endsWith("--json") ? withoutWording(JSON.parse(stdout)) : null;
  expect({ status, json }).toMatchObject(released.commands[command]);
});
