// Stops code that keeps the browser busy. The page around the frame has put a call of step into
// each loop and function.

const MAX_BUSY_SECONDS = 2;
const STEPS_BETWEEN_LOOKS = 256;

export class Watchdog {
  stopped = false;
  #steps = 0;
  /** When the browser last got a turn, or null while it is idle. @type {number | null} */
  #busySince = null;
  #later = setTimeout.bind(window);
  #tell;

  /** @param {(reason: string, line: number) => void} tell */
  constructor(tell) {
    this.#tell = tell;
    // The time that a person takes over a dialog is not the code's.
    for (const name of ["alert", "confirm", "prompt"]) {
      const open = Reflect.get(window, name).bind(window);
      Reflect.set(window, name, (/** @type {unknown[]} */ ...values) => {
        const response = open(...values);
        this.#busySince = null;
        return response;
      });
    }
  }

  /** @param {number} line */
  step(line) {
    if (this.stopped) {
      this.stop("", line);
    }
    if (++this.#steps % STEPS_BETWEEN_LOOKS !== 0) {
      return;
    }
    if (this.#busySince === null) {
      this.#busySince = performance.now();
      this.#later(() => (this.#busySince = null));
    } else if (performance.now() - this.#busySince > MAX_BUSY_SECONDS * 1000) {
      const advice = "Look for a loop that never ends.";
      this.stop(`Your code was stopped after ${MAX_BUSY_SECONDS} seconds. ${advice}`, line);
    }
  }

  /**
   * From now on every step throws, so that catching the error does not help.
   * @type {(reason: string, line: number) => never}
   */
  stop(reason, line) {
    if (!this.stopped) {
      this.#tell(reason, line);
    }
    this.stopped = true;
    throw new Error("Lectern stopped this code.");
  }
}
