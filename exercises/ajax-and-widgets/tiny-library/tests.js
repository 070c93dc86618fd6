test("addClass reaches every match, and keeps the old classes", () => {
  run('$(".book").addClass("new")');
  expect(page.count(".book.new")).toEqual(2);
  expect(page.count(".sold")).toEqual(1);
});

test("on listens to every match", () => {
  run("const heard = []");
  run('$(".book").on("click", (event) => heard.push(event.target.id))');
  page.click("#moon");
  page.click("#tide");
  expect(run("heard")).toEqual(["moon", "tide"]);
});

test("the methods chain", () => {
  run('$(".sold").on("click", () => {}).addClass("faint").text("Sold out").addClass("small")');
  expect(page.texts(".faint.small")).toEqual(["Sold out"]);
});

test("no match is no error", () => {
  expect(thrownBy('$(".rare").addClass("new").on("click", () => {}).text("Rare")')).toEqual(null);
});
