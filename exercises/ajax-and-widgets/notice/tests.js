function showsForTwoSeconds() {
  page.click("#save");
  wait(1999);
  expect(page.visible("#notice")).toEqual(true);
  wait(1);
  expect(page.visible("#notice")).toEqual(false);
}

test("the notice shows for two seconds each time", () => {
  showsForTwoSeconds();
  wait(500);
  showsForTwoSeconds();
});

test("a second click starts the two seconds again", () => {
  page.click("#save");
  wait(1500);
  showsForTwoSeconds();
});
