// Copies the kernels from the one place they are committed into this package's build output.
import { cpSync } from "node:fs";
import { basename } from "node:path";

cpSync(new URL("../../crates/kernels/data", import.meta.url), new URL("dist/data", import.meta.url), {
  recursive: true,
  filter: (source) => !basename(source).startsWith("."),
});
