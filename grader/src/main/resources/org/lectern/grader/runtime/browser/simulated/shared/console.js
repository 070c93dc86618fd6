// A console that hands over each line as text.

import { addMembers } from "./members.js";
import { onReload } from "./reload.js";
import { show } from "./show.js";

/** @param {(level: string, line: string) => void} print */
export function installConsole(print) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  let indent = "";
  onReload(() => {
    counts.clear();
    indent = "";
  });
  /** @type {(level: string) => (...values: unknown[]) => void} */
  const at =
    (level) =>
    (...values) =>
      print(level, indent + consoleLine(values));
  /** @param {unknown[]} values */
  const group = (...values) => {
    if (values.length > 0) {
      at("log")(...values);
    }
    indent += "  ";
  };
  const silent = () => {};
  const console = {
    log: at("log"),
    info: at("log"),
    debug: at("log"),
    dir: at("log"),
    table: at("log"),
    trace: at("log"),
    warn: at("warn"),
    error: at("error"),
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    /** @type {(holds: unknown, ...values: unknown[]) => void} */
    assert(holds, ...values) {
      if (!holds) {
        at("error")("Assertion failed:", ...values);
      }
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      at("log")(`${label}: ${counts.get(label)}`);
    },
    countReset(label = "default") {
      counts.delete(label);
    },
    clear: silent,
    time: silent,
    timeLog: silent,
    timeEnd: silent,
  };
  addMembers(globalThis, { console });
}

/** @param {unknown[]} values */
function consoleLine(values) {
  /** @param {unknown} value */
  const plain = (value) => (typeof value === "string" ? value : show(value));
  let next = 1;
  let line = values.length > 0 ? plain(values[0]) : "";
  if (typeof values[0] === "string" && values.length > 1 && line.includes("%")) {
    line = line.replace(/%[sdifoOc%]/g, (code) => {
      if (code === "%%") {
        return "%";
      }
      if (next === values.length) {
        return code;
      }
      const value = plain(values[next++]);
      if (code === "%c") {
        return "";
      }
      if (code === "%f") {
        return String(parseFloat(value));
      }
      return code === "%d" || code === "%i" ? String(parseInt(value, 10)) : value;
    });
  }
  while (next < values.length) {
    line += ` ${plain(values[next++])}`;
  }
  return line;
}
