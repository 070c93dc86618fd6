test("plain words", () => expect(call("slug", "Slow Trains East")).toEqual("slow-trains-east"));
test("runs of punctuation", () => expect(call("slug", "Owls, Bats & Moths")).toEqual("owls-bats-moths"));
test("both ends", () => expect(call("slug", "(101 Knots!)")).toEqual("101-knots"));
test("underscores and hyphens", () => expect(call("slug", "A_Z - Hull")).toEqual("a-z-hull"));
compare("slug", { like: ["Café: Bats & 2 Moths!"] });
