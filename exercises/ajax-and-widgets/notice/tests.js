function showsForTwoSeconds() {
  page.click("#save");
  wait(1950);
  expect(page.visible("#notice")).toEqual(true);
  wait(150);
  expect(page.visible("#notice")).toEqual(false);
}

test("the notice shows for two seconds each time", () => {
  showsForTwoSeconds();
  wait(2500);
  expect(page.visible("#notice")).toEqual(false);
  showsForTwoSeconds();
});

test("a second click starts the two seconds again", () => {
  page.click("#save");
  wait(1500);
  showsForTwoSeconds();
});

test("nothing shows before a click", () => expect(page.visible("#notice")).toEqual(false));

comparePage({ click: ["#save"], wait: [730, 1170, 2500], settle: 0, check: (same) => same(page.visible("#notice")) });
