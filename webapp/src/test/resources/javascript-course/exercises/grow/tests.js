test("it has grown", () => expect(page.text("p")).toEqual("Grown"));
