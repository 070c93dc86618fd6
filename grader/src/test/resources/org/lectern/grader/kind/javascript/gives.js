/** Runs a function in the page, from its source. */
const inPage = (work) => run(`(${work})()`);

const gives = (name, work, expected) => test(name, () => expect(inPage(work)).toEqual(expected));
