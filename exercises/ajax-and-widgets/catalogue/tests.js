const MOSS = "<book code='A7'><title>Moss</title><pence>850</pence></book>";
const BATS = "<book code='012'><pence>90</pence><title>Bats &amp; Moths</title></book>";
const read = (inside) => call("readCatalogue", `<catalogue><title>Spring list</title>${inside}</catalogue>`);

test("one book", () => expect(read(MOSS)).toEqual([{ code: "A7", title: "Moss", pence: 850 }]));
test("no books", () => expect(read("")).toEqual([]));

test("two books, laid out differently", () => {
  expect(read(BATS + MOSS)).toEqual([
    { code: "012", title: "Bats & Moths", pence: 90 },
    { code: "A7", title: "Moss", pence: 850 },
  ]);
});

test("line breaks, a comment, a free book and a repeated one", () => {
  const free = "<book code='b 1'>\n  <title>1984</title>\n  <pence>0</pence>\n</book>";
  const moss = { code: "A7", title: "Moss", pence: 850 };
  expect(read(`\n${MOSS}\n<!-- ${BATS} -->\n${free}\n${MOSS}\n`)).toEqual([moss, { code: "b 1", title: "1984", pence: 0 }, moss]);
});
