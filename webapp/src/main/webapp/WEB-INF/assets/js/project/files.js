// A project's files as the one text that is kept as a draft and sent to the server.

/** @param {Iterable<[string, string]>} files equal files give an equal text, in any order */
export function encode(files) {
  return JSON.stringify(Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))));
}

/**
 * @param {string} json
 * @returns {Map<string, string>}
 */
export function decode(json) {
  return new Map(Object.entries(JSON.parse(json)));
}

/**
 * The path that a learner means by a name, or null if it is none.
 * @param {string} typed such as `Ledger`, `bank/Ledger.java` or `bank.Ledger`
 */
export function pathFrom(typed) {
  const parts = typed.trim().replace(/\.java$/i, "").split(/[./\\]/);
  return parts.every((part) => /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u.test(part)) ? `${parts.join("/")}.java` : null;
}

/** @param {string} path */
export function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** @param {string} path */
export function nameOf(path) {
  return path.slice(folderOf(path).length);
}

/**
 * What a new file starts with.
 * @param {string} path
 */
export function emptyClass(path) {
  const packageName = folderOf(path).slice(0, -1).replaceAll("/", ".");
  return `${packageName && `package ${packageName};\n\n`}public class ${nameOf(path).replace(".java", "")} {\n}\n`;
}
