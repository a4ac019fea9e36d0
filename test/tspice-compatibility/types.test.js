import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { KIT_METHODS, RAW_METHODS } from "./methods.js";

const here = dirname(fileURLToPath(import.meta.url));

/** Compiles the program, and lists its errors and the names that its import of tspice offers. */
function compile(config) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(here, config), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const host = { ...ts.sys, getCanonicalFileName: (name) => name, getNewLine: () => "\n" };
  const checker = program.getTypeChecker();
  const { moduleSpecifier } = program
    .getSourceFile(join(here, "record.ts"))
    .statements.find((statement) => statement.moduleSpecifier?.text === "@rybosome/tspice");
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
  const typeNamed = (wanted) =>
    checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(exported.find(({ name }) => name === wanted)));
  return {
    membersOf: (type) =>
      typeNamed(type)
        .getProperties()
        .map(({ name }) => name)
        .sort(),
    errors: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host),
    names: exported.map(({ name }) => name),
  };
}

const tspice = compile("tsconfig.json");
const caraway = compile("tsconfig.caraway.json");

test("the program is valid for tspice, and our signatures stand in for all of tspice's", () => {
  assert.equal(tspice.errors, "");
});

test("the lists of methods are tspice's", () => {
  assert.equal(RAW_METHODS.length, 173);
  assert.deepEqual(tspice.membersOf("SpiceBackend"), [...RAW_METHODS, "kind"].sort());
  assert.deepEqual(tspice.membersOf("SpiceKit"), KIT_METHODS.toSorted());
});

test("the program compiles with only its import changed", () => {
  assert.ok(caraway.names.includes("createSpice") && !tspice.names.includes("createSpice"));
  assert.equal(caraway.errors, "");
});

test("every value and type that tspice exports is exported", () => {
  assert.ok(tspice.names.includes("SpiceClientsBuilder"));
  assert.deepEqual(
    tspice.names.filter((name) => !caraway.names.includes(name)),
    [],
  );
});
