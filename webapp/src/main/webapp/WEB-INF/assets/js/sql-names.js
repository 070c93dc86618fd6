// Which tables and columns make sense at a place in a SQL statement.

/** @typedef {Record<string, string[]>} Tables each table's columns */
/** @typedef {{ value: string, meta: string, score: number }} Suggestion */

const WORD = "[\\p{L}\\p{N}_$]";
const QUALIFIED = new RegExp(`(${WORD}+)[\`"]?\\.${WORD}*$`, "u");
const WANTS_TABLE = new RegExp(`\\b(from|join|into|update|table|describe|references)\\s+${WORD}*$`, "iu");
const NAMES_SOMETHING_NEW = new RegExp(`\\bas\\s+${WORD}*$`, "iu");
const PLAIN = new RegExp(`^${WORD}+$`, "u");

/**
 * @param {Tables} tables
 * @param {string} before the code up to the cursor
 * @param {string} after the rest
 * @param {string} [dialect]
 * @returns {Suggestion[]}
 */
export function namesAt(tables, before, after, dialect) {
  /** @type {(name: string, meta: string, score: number) => Suggestion} */
  const suggestion = (name, meta, score) => ({ value: written(name, dialect), meta, score });
  const statement = before.slice(before.lastIndexOf(";") + 1) + after.split(";")[0];
  /** @type {string[]} */
  const words = statement.toLowerCase().match(new RegExp(`${WORD}+|[^\\s\`"]`, "gu")) ?? [];
  const names = Object.keys(tables);
  /** @param {string[]} owners */
  const columnsOf = (owners) =>
    owners.flatMap((owner) => (tables[owner] ?? []).map((column) => suggestion(column, owner, 2)));
  const qualifier = QUALIFIED.exec(before)?.[1]?.toLowerCase();
  if (qualifier !== undefined) {
    return columnsOf(names.filter((name) => namesFor(name, words).includes(qualifier)));
  }
  const tableNames = names.map((name) => suggestion(name, "table", 1));
  if (WANTS_TABLE.test(before)) {
    return tableNames;
  }
  const used = names.filter((name) => words.includes(name.toLowerCase()));
  return NAMES_SOMETHING_NEW.test(before) ? [] : [...columnsOf(used.length > 0 ? used : names), ...tableNames];
}

/**
 * A table's own name, and each word that follows it and so may be its alias.
 * @param {string} table
 * @param {string[]} words in lower case
 */
function namesFor(table, words) {
  const own = table.toLowerCase();
  return [own, ...words.flatMap((word, at) => (word === own ? [words[words[at + 1] === "as" ? at + 2 : at + 1]] : []))];
}

/**
 * A name in quotes, if it needs them. Derby reads a name without quotes as capitals.
 * @param {string} name
 * @param {string} [dialect]
 */
function written(name, dialect) {
  if (dialect === "derby") {
    return PLAIN.test(name) && name === name.toUpperCase() ? name : `"${name.replaceAll('"', '""')}"`;
  }
  return PLAIN.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}
