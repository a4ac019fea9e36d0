/** Reads a binary for what would keep it from loading on a user's machine. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename } from "node:path";
import { outputOf, ROOT, ScriptError } from "../support/commands.js";
import { requirePackages } from "../support/system.js";
import type { Binaries } from "./build.js";
import { GLIBC_FLOOR, MACOS_FLOOR, type Platform } from "./platforms.js";

const ENTRY_POINT = "napi_register_module_v1";

/** The libraries that every machine of a kind has. */
const SYSTEM_LIBRARIES = {
  gnu: /^(lib(c|m|dl|pthread)\.so\.\d|ld-linux-[\w-]+\.so\.\d)$/,
  musl: /^libc\.so$/,
  darwin: /^\/usr\/lib\/libSystem\.B\.dylib$/,
  // The C library among these is the universal one, which is part of Windows 10.
  win32: /^(api-ms-win-[\w-]+|kernel32|ntdll|advapi32|bcrypt|bcryptprimitives|userenv|ws2_32)\.dll$/i,
};

/** What one of LLVM's tools, which read every platform's formats, says of a file. */
export function llvm(tool: string, ...parameters: string[]): string {
  const isPresent = (): boolean => outputOf(`llvm-${tool}`, ["--version"]) !== undefined;
  requirePackages(isPresent, ["llvm"], "install LLVM's tools");
  const output = outputOf(`llvm-${tool}`, parameters);
  if (output === undefined) throw new ScriptError(`\`llvm-${tool} ${parameters.join(" ")}\` failed.`);
  return output;
}

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, part]) => part);

const isNewer = (version: string, floor: string): boolean =>
  version.localeCompare(floor, "en", { numeric: true }) > 0;

interface Facts {
  libraries: string[];
  exports: string[];
  isStripped: boolean;
  problems: string[];
}

function readElf(file: string): Facts {
  const headers = llvm("objdump", "--private-headers", "--section-headers", file);
  const versions = new Set(captures(headers, /GLIBC_([\d.]+)/g));
  return {
    libraries: captures(headers, /NEEDED\s+(\S+)/g),
    exports: captures(llvm("nm", "--dynamic", "--defined-only", file), / T (\S+)/g),
    isStripped: !headers.includes(".symtab"),
    problems: [...versions].filter((each) => isNewer(each, GLIBC_FLOOR)).map((each) => `needs glibc ${each}`),
  };
}

function readPe(file: string): Facts {
  const text = llvm("readobj", "--file-headers", "--coff-imports", "--coff-exports", file);
  return {
    libraries: captures(text, /Import \{\s+Name: (\S+)/g),
    exports: captures(text, /Export \{\s+Ordinal: \d+\s+Name: (\S+)/g),
    isStripped: /SymbolCount: 0\b/.test(text),
    problems: /Symbol: sin /.test(text) ? [] : ["does not take its sines from Windows"],
  };
}

/** Whether the signature at `start` holds the SHA-256 hash of each page before it, as Apple silicon demands. */
function isSigned(bytes: Buffer, start: number): boolean {
  const [EMBEDDED_SIGNATURE, CODE_DIRECTORY, HASH_BYTES] = [0xfade0cc0, 0xfade0c02, 32];
  if (!start || bytes.readUInt32BE(start) !== EMBEDDED_SIGNATURE) return false;
  const directory = bytes.subarray(start + bytes.readUInt32BE(start + 16));
  if (directory.readUInt32BE(0) !== CODE_DIRECTORY) return false;
  const [hashesAt, pageCount, signedBytes] = [16, 28, 32].map((at) => directory.readUInt32BE(at));
  const pageBytes = 2 ** directory[39];
  const hashes = Array.from({ length: Math.ceil(start / pageBytes) }, (_, page) => {
    const contents = bytes.subarray(page * pageBytes, Math.min((page + 1) * pageBytes, start));
    return createHash("sha256").update(contents).digest();
  });
  const stored = directory.subarray(hashesAt, hashesAt + pageCount * HASH_BYTES);
  return signedBytes === start && stored.equals(Buffer.concat(hashes));
}

function readMachO(file: string): Facts {
  const headers = llvm("objdump", "--macho", "--private-headers", file);
  const [oldestSystem = "of no stated version"] = captures(headers, /minos (\S+)/g);
  const [signatureAt] = captures(headers, /LC_CODE_SIGNATURE\s+cmdsize \d+\s+dataoff (\d+)/g);
  const problems = isNewer(oldestSystem, MACOS_FLOOR) ? [`needs macOS ${oldestSystem}`] : [];
  if (/\bARM64\b/.test(headers) && !isSigned(readFileSync(file), Number(signatureAt))) {
    problems.push("has no valid signature");
  }
  return {
    libraries: captures(headers, /LC_LOAD_(?:WEAK_)?DYLIB\s+cmdsize \d+\s+name (\S+)/g),
    exports: captures(llvm("objdump", "--macho", "--exports-trie", file), /^0x\w+\s+_(\S+)/gm),
    isStripped: !/ t _/.test(llvm("nm", file)),
    problems,
  };
}

function problemsOf({ name, system }: Platform, file: string, isAddon: boolean): string[] {
  const facts = { linux: readElf, win32: readPe, darwin: readMachO }[system](file);
  const kind = system === "linux" ? (name.endsWith("musl") ? "musl" : "gnu") : system;
  // musl's command holds its C library, and so runs on any Linux.
  const isStatic = kind === "musl" && !isAddon;
  const foreign = facts.libraries.filter((library) => isStatic || !SYSTEM_LIBRARIES[kind].test(library));
  const problems = [...facts.problems, ...foreign.map((library) => `needs ${library}`)];
  if (facts.libraries.length === 0 && !isStatic) problems.push("lists no library");
  if (!facts.isStripped) problems.push("is not stripped");
  if (isAddon && !facts.exports.includes(ENTRY_POINT)) problems.push(`does not export ${ENTRY_POINT}`);
  const stray = isAddon ? facts.exports.filter((symbol) => !/^(napi|node_api)_/.test(symbol)) : [];
  if (stray.length > 0) problems.push(`exports ${stray.length} more symbols, such as ${stray[0]}`);
  const bytes = readFileSync(file);
  const folders = [ROOT, `${homedir()}/.cargo`, `${homedir()}/.rustup`].filter((each) =>
    bytes.includes(each),
  );
  problems.push(...folders.map((folder) => `holds the path ${folder}`));
  return problems.map((problem) => `${basename(file)} for ${name} ${problem}.`);
}

export function inspect(platform: Platform, { addon, command }: Binaries): void {
  const problems = [...problemsOf(platform, addon, true), ...problemsOf(platform, command, false)];
  if (problems.length > 0) throw new ScriptError(problems.join("\n"));
}
