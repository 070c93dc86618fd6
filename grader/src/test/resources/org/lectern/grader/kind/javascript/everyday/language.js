test("the global object is the window", () =>
  expect(
    call("asScript", "[typeof window, typeof document, typeof nothing, this === window, self === window]"),
  ).toEqual(["object", "object", "undefined", true, true]));

test("name and status are always text", () =>
  expect(call("asScript", "var name = 5; var status = 1; [typeof name, typeof status]")).toEqual(["string", "string"]));

test("a variable may have a feature's name", () =>
  expect(call("asScript", "length = 3; open = 4; total = 5; [length, open, window.total]")).toEqual([3, 4, 5]));

test("a function may have a feature's name", () =>
  expect(
    call("asScript", "function print(x) { return x + 1 } function close() { return 2 } [print(1), close()]"),
  ).toEqual([2, 2]));

test("a class may have a browser class's name", () =>
  expect(
    call("asScript", 'class Node { constructor(v) { this.v = v } } class Event {} $("#go").click(); new Node(1).v'),
  ).toEqual(1));

gives(
  "numbers are formatted for a locale",
  () => [
    (1234.5).toLocaleString(),
    (0.5).toLocaleString("en-GB", { style: "currency", currency: "GBP" }),
    (1.005).toFixed(2),
  ],
  ["1,234.5", "£0.50", "1.00"],
);

gives(
  "dates are formatted, and the clock is fixed",
  () => [new Date(2024, 0, 31).toLocaleDateString("en-GB"), new Date().toISOString(), new Date(0) instanceof Date],
  ["31/01/2024", "2025-03-14T09:30:00.000Z", true],
);

gives("text sorts by locale", () => ["é", "a", "Z"].sort((a, b) => a.localeCompare(b)), ["a", "é", "Z"]);

gives(
  "arrays have their newer methods",
  () => [Object.groupBy([1, 2, 3], (n) => n % 2), [3, 1].toSorted(), [1, 2].at(-1), [1, [2]].flat()],
  [{ 0: [2], 1: [1, 3] }, [1, 3], 2, [1, 2]],
);

gives(
  "sets and iterators have their newer methods",
  () => [
    [...new Set([1, 2]).union(new Set([3]))],
    [1, 2]
      .values()
      .map((n) => n * 2)
      .toArray(),
  ],
  [
    [1, 2, 3],
    [2, 4],
  ],
);

gives(
  "patterns have named groups, look-behind and Unicode classes",
  () => ["2024-05".match(/(?<y>\d+)/).groups.y, /(?<=£)\d+/.exec("£12")[0], /^\p{L}+$/u.test("Zoë")],
  ["2024", "12", true],
);

gives(
  "classes have private and static fields",
  () => {
    class A {
      #n = 1;
      static k = 2;
      get n() {
        return this.#n;
      }
    }
    class B extends A {}
    return [new B().n, B.k];
  },
  [1, 2],
);

gives(
  "structuredClone copies deeply",
  () => {
    const a = { d: new Date(0), l: [1] };
    const b = structuredClone(a);
    b.l.push(2);
    return [a, b];
  },
  [
    { d: new Date(0), l: [1] },
    { d: new Date(0), l: [1, 2] },
  ],
);

gives(
  "additions to prototypes do not disturb the page",
  () => {
    Array.prototype.last = function () {
      return this.at(-1);
    };
    Object.prototype.extra = 1;
    $("ul").innerHTML += "<li>A";
    return [[1, 2].last(), $("ul").children.length];
  },
  [2, 4],
);

gives(
  "errors have their usual names",
  () => [errorOf(() => null.x), errorOf(() => nothing), errorOf(() => JSON.parse("{")), errorOf(() => new Array(-1))],
  ["TypeError", "ReferenceError", "SyntaxError", "RangeError"],
);

gives("text can be encoded", () => [btoa("Ada"), atob("QWRh"), encodeURIComponent("a b&c")], [
  "QWRh",
  "Ada",
  "a%20b%26c",
]);

gives(
  "localStorage keeps text",
  () => {
    localStorage.setItem("n", 1);
    localStorage.k = 2;
    return [localStorage.getItem("n"), localStorage.k, localStorage.getItem("x"), localStorage.length];
  },
  ["1", "2", null, 2],
);

gives(
  "promises run before timers",
  () => {
    setTimeout(note("timer"));
    Promise.resolve().then(note("promise"));
    queueMicrotask(note("task"));
    log.push("now");
    return new Promise((done) => setTimeout(done, 5, log));
  },
  ["now", "promise", "task", "timer"],
);

gives(
  "an interval can be cleared",
  () => {
    let n = 0;
    return new Promise((done) => {
      const id = setInterval(() => {
        if (++n === 3) {
          clearInterval(id);
          done(performance.now());
        }
      }, 100);
    });
  },
  300,
);

gives(
  "constructors and prototypes work without class",
  () => {
    function Book(t) {
      this.t = t;
    }
    Book.prototype.say = function () {
      return this.t;
    };
    const b = new Book("a");
    return [
      b.say(),
      b.constructor === Book,
      b,
      Object.getPrototypeOf(b) === Book.prototype,
      (function () {
        return this === window;
      })(),
    ];
  },
  ["a", true, { t: "a" }, true, true],
);

gives(
  "a timer takes a bound method, or text",
  () => {
    const o = {
      n: 0,
      up() {
        this.n++;
      },
    };
    setTimeout(o.up.bind(o));
    setTimeout("log.push('text')", 1);
    return new Promise((d) => setTimeout(() => d([o.n, log]), 9));
  },
  [1, ["text"]],
);

gives(
  "patterns replace, split and match",
  () => {
    /(\d)(\w)/.test("1a");
    return [
      RegExp.$1,
      "a-b".replace(/(\w)-(\w)/, "$2$1"),
      "a1b".split(/\d/),
      [..."a1b2".matchAll(/\d/g)].map((m) => m.index),
    ];
  },
  ["1", "ba", ["a", "b"], [1, 3]],
);

gives(
  "dates are read in the usual forms",
  () => [
    new Date("2024-03-05").toDateString(),
    new Date("March 5, 2024").getDay(),
    new Date("3/5/2024").getMonth(),
    new Date(0).toLocaleTimeString(),
    new Date("x").getTime(),
  ],
  ["Tue Mar 05 2024", 2, 2, "12:00:00 AM", NaN],
);
