import { element, one } from "../dom.js";
import { postFiles } from "../server.js";
import { decode, emptyClass, folderOf, pathFrom } from "./files.js";

const MAX_UPLOAD_MEGABYTES = 2;
const MAX_FILES = 100;

/** New file, Rename, Delete and Upload. What removes code can be undone, so nothing asks first. */
export class FileActions {
  #bar;
  #project;
  #note;
  #naming;
  #name;
  /** The path that is being renamed; empty while a new file is named. */
  #renamed = "";

  /**
   * @param {HTMLElement} bar
   * @param {import("./project-editor.js").ProjectEditor} project
   */
  constructor(bar, project) {
    this.#bar = bar;
    this.#project = project;
    this.#note = one(bar, ".file-note", HTMLElement);
    this.#naming = one(bar, ".file-naming", HTMLElement);
    this.#name = one(this.#naming, "input", HTMLInputElement);
    const chooser = one(bar, "[type=file]", HTMLInputElement);
    Object.entries({
      new: () => this.#askName(""),
      rename: () => this.#askName(project.currentPath),
      delete: () => this.#delete(),
      upload: () => chooser.click(),
      save: () => this.#saveName(),
      cancel: () => this.#cancel(),
    }).forEach(([action, act]) => this.#button(action).addEventListener("click", act));
    this.#name.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        this.#saveName();
      } else if (event.key === "Escape") {
        this.#cancel();
      }
    });
    chooser.addEventListener("change", async () => {
      await this.#upload([...(chooser.files ?? [])]);
      chooser.value = "";
    });
  }

  /** @param {boolean} own whether the file that is shown is the learner's */
  offerFor(own) {
    this.#button("rename").disabled = !own;
    this.#button("delete").disabled = !own;
  }

  /**
   * Replaces the learner's files, and offers to bring back those before. That can be undone in turn.
   * @param {Map<string, string>} files
   * @param {string} done
   * @param {string} [shown]
   */
  change(files, done, shown) {
    const { files: before, currentPath } = this.#project;
    this.#naming.hidden = true;
    this.#project.setFiles(files, shown);
    const undo = element("button", "button small", "Undo");
    undo.setAttribute("type", "button");
    undo.addEventListener("click", () => {
      this.change(before, "Your earlier files are back.", currentPath);
      this.#project.focus();
    });
    this.#note.replaceChildren(done, undo);
  }

  /** @param {string} action */
  #button(action) {
    return one(this.#bar, `[data-file-action=${action}]`, HTMLButtonElement);
  }

  /** @param {string} renamed */
  #askName(renamed) {
    const { files, currentPath } = this.#project;
    const folder = folderOf(files.has(currentPath) ? currentPath : ([...files.keys()][0] ?? ""));
    this.#renamed = renamed;
    this.#naming.hidden = false;
    this.#name.value = renamed || folder;
    this.#name.focus();
    this.#name.setSelectionRange(folder.length, this.#name.value.length);
  }

  #cancel() {
    this.#naming.hidden = true;
    this.#button("new").focus();
  }

  #saveName() {
    const files = this.#project.files;
    const text = files.get(this.#renamed);
    const path = pathFrom(this.#name.value);
    files.delete(this.#renamed);
    if (path === null) {
      this.#note.replaceChildren("Name the file after its class, such as Ledger.java or bank/Ledger.java.");
    } else if (files.has(path) || this.#project.isReadOnly(path)) {
      this.#note.replaceChildren(`There is a file ${path} already.`);
    } else if (files.size >= MAX_FILES) {
      this.#note.replaceChildren(`An answer can have ${MAX_FILES} files.`);
    } else {
      this.#naming.hidden = true;
      this.#note.replaceChildren();
      this.#project.setFiles(files.set(path, text ?? emptyClass(path)), path);
      this.#project.focus();
    }
  }

  #delete() {
    const { files, currentPath } = this.#project;
    if (files.size === 1) {
      this.#note.replaceChildren("An answer needs at least one file.");
    } else {
      files.delete(currentPath);
      this.change(files, `Deleted ${currentPath}.`);
    }
  }

  /** @param {File[]} chosen if one of them is refused, none is taken */
  async #upload(chosen) {
    /** @type {Map<string, string>} */
    const read = new Map();
    try {
      for (const file of chosen) {
        for (const [path, text] of await javaIn(file)) {
          if ((read.get(path) ?? text) !== text) {
            throw new Error(`You chose two versions of ${path}. Choose one.`);
          }
          read.set(path, text);
        }
      }
    } catch (refusal) {
      this.#note.replaceChildren(refusal instanceof Error ? refusal.message : String(refusal));
      return;
    }
    const taken = [...read].filter(([path]) => !this.#project.isReadOnly(path));
    const left = [...read.keys()].filter((path) => this.#project.isReadOnly(path));
    const leftOut = left.length > 0 ? ` Left out, since the exercise has its own: ${left.join(", ")}.` : "";
    if (taken.length > 0) {
      const done = `Uploaded ${taken.map(([path]) => path).join(", ")}.${leftOut}`;
      this.change(new Map([...this.#project.files, ...taken]), done, taken[0]?.[0]);
    } else {
      this.#note.replaceChildren(leftOut);
    }
  }
}

/**
 * Has the server read a file, so that it is decoded and unpacked as on the command line.
 * @param {File} file
 */
async function javaIn(file) {
  if (file.size > MAX_UPLOAD_MEGABYTES << 20) {
    throw new Error(`${file.name} is larger than the limit of ${MAX_UPLOAD_MEGABYTES} MB. Zip only the src folder.`);
  }
  const body = new FormData();
  body.set("file", file);
  const reply = await postFiles("upload", body);
  if (reply.dataset.files === undefined) {
    throw new Error([...reply.children].map((part) => part.textContent).join(": "));
  }
  return decode(reply.dataset.files);
}
