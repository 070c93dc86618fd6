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

test("on takes any type of event, and keeps earlier listeners", () => {
  run("const heard = []");
  run('$("#tide").on("mouseover", () => heard.push("first")).on("mouseover", () => heard.push("second"))');
  run('$("#tide").on("click", () => heard.push("click"))');
  page.hover("#tide");
  page.hover("#moon");
  page.hover("#tide");
  expect(run("heard")).toEqual(["first", "second", "first", "second"]);
});

test("a class that is there stays, and so does one with a longer name", () => {
  run('$(".book").addClass("sold").addClass("boo").text("Gone")');
  expect(page.texts(".book.sold.boo")).toEqual(["Gone", "Gone"]);
});

test("two results of $ do not affect each other", () => {
  run('const both = [$("#tide"), $("#moon")]');
  run('both[0].addClass("new").text("High Tide")');
  expect(page.texts(".new")).toEqual(["High Tide"]);
  expect(page.text("#moon")).toEqual("Moon Gardens");
});
