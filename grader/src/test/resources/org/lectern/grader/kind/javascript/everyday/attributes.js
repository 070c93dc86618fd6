gives(
  "selectors combine and count",
  () =>
    [
      "ul > li",
      "li + li",
      "h1 ~ p",
      "li:not(.sale)",
      "li:nth-child(odd)",
      "li:nth-child(2)",
      "p:first-of-type",
      "li:has(button)",
      "h1, p",
      "p:empty",
    ].map((s) => document.querySelectorAll(s).length),
  [3, 2, 3, 2, 2, 1, 1, 1, 4, 1],
);

gives(
  "selectors test attributes and states",
  () =>
    [
      "[name=size]:checked",
      "input[type='radio']",
      '[href^="/m"]',
      "[data-user-id]",
      ":required",
      "input:invalid",
      "option:checked",
      "LI",
      ".SALE",
      "tr td:last-child",
    ].map((s) => document.querySelectorAll(s).length),
  [1, 2, 1, 1, 1, 1, 1, 3, 0, 1],
);

gives("a malformed selector throws", () => ["", "#1", "li >", ".", "[a=1]", "# out"].map((s) => errorOf(() => $(s))), [
  "SyntaxError",
  "SyntaxError",
  "SyntaxError",
  "SyntaxError",
  "SyntaxError",
  "SyntaxError",
]);

gives(
  "a search can start at an element",
  () => [
    $(".drop").closest("ul").id,
    $(".drop").matches("li > .drop"),
    $("ul").querySelectorAll(":scope > *").length,
    $("ul").querySelector("body li").textContent,
  ],
  ["list", true, 3, "Kale"],
);

gives(
  "classList changes the class attribute",
  () => {
    const c = $("h1").classList;
    c.add("a", "big");
    c.remove("green");
    return [
      c.toggle("b"),
      c.toggle("a", true),
      c.replace("b", "z"),
      c.contains("z"),
      c.length,
      c[0],
      $("h1").className,
      errorOf(() => c.add("a b")),
    ];
  },
  [true, true, true, true, 3, "big", "big a z", "InvalidCharacterError"],
);

gives(
  "dataset stands for the data attributes",
  () => {
    $("h1").dataset.itemCount = 2;
    return [
      $("h1").dataset.userId,
      $("h1").getAttribute("data-item-count"),
      { ...$("h1").dataset },
      $("h1").dataset.none,
    ];
  },
  ["7", "2", { userId: "7", itemCount: "2" }, undefined],
);

gives(
  "a flag is on whenever its attribute is there",
  () => {
    $("#go").disabled = "false";
    $("#out").hidden = true;
    $("#who").setAttribute("readonly", false);
    return [$("#go").getAttribute("disabled"), $("#out").outerHTML, $("#who").readOnly];
  },
  ["", '<p id="out" hidden=""></p>', true],
);

gives(
  "an address is made absolute",
  () => {
    $("img").src = "leek.png";
    return [$("img").src, $("img").getAttribute("src"), $("a").href, $("img").alt, $("#gift-label").htmlFor];
  },
  ["https://site.test/leek.png", "leek.png", "https://site.test/more?page=2", "A leek", "gift"],
);

gives(
  "style ignores unknown names and bare numbers",
  () => {
    const s = $("#out").style;
    s.backgroundColor = "#F00";
    s.width = 100;
    s.height = "5px";
    s["font-size"] = "2em";
    s.colour = "red";
    s.color = "Red";
    s.opacity = 0.5;
    return [$("#out").getAttribute("style"), s.width, s.margin];
  },
  ["background-color: rgb(255, 0, 0); height: 5px; font-size: 2em; color: red; opacity: 0.5;", "", ""],
);

gives(
  "style can be replaced and cleared",
  () => {
    $("#out").style = "color:red;display:none";
    $("#out").style.display = "";
    $("#out").style.display = "hidden";
    return $("#out").style.cssText;
  },
  "color: red;",
);

gives(
  "a shorthand can be read back",
  () => {
    $("#out").style.background = "yellow";
    $("#out").style.border = "1px solid red";
    return [$("#out").style.backgroundColor, $("#out").style.border];
  },
  ["yellow", "1px solid red"],
);

gives(
  "style sheets decide what is displayed",
  () => ["#secret", "#shown", "#out", "em", "li"].map((s) => getComputedStyle($(s)).display),
  ["none", "block", "block", "inline", "list-item"],
);

gives(
  "ARIA properties stand for attributes",
  () => {
    $("#go").ariaExpanded = true;
    $("#who").ariaInvalid = "true";
    return [$("#go").getAttribute("aria-expanded"), $("#who").getAttribute("aria-invalid")];
  },
  ["true", "true"],
);

gives(
  "style values are written back in the browser's way",
  () => {
    $("h1").style.fontWeight = "bold";
    $("h1").style.margin = "0 auto";
    $("h1").style.zIndex = 3;
    $("h1").style.lineHeight = 2;
    $("h1").style.left = 5 + "px";
    $("h1").style.fontFamily = "Arial";
    $("h1").style.color = "rgb(1,2,3)";
    return $("h1").style.cssText;
  },
  "font-weight: bold; margin: 0px auto; z-index: 3; line-height: 2; left: 5px; font-family: Arial; color: rgb(1, 2, 3);",
);

gives(
  "hidden text is left out of innerText",
  () => {
    $("h1").style.visibility = "hidden";
    $("#out").style.display = "none";
    $("#out").textContent = "t";
    return [$("h1").innerText, $("#out").innerText, $("h1").style.visibility];
  },
  ["", "t", "hidden"],
);

gives(
  "attributes can be changed and removed",
  () => {
    $("h1").setAttribute("class", "");
    $("h1").className += " a";
    $("h1").removeAttribute("id");
    return $("h1").outerHTML;
  },
  '<h1 class=" a" data-user-id="7">Seeds &amp; <em>bulbs</em></h1>',
);

gives(
  "the title and the body can be changed",
  () => {
    document.title = "New";
    document.body.style.backgroundColor = "pink";
    document.body.classList.toggle("dark");
    return [document.title, document.body.className, document.readyState];
  },
  ["New", "dark", "complete"],
);
