gives(
  "an element has text, markup and a name",
  () => [$("h1").textContent, $("h1").innerHTML, $("h1").innerText, $("h1").tagName, document.title],
  ["Seeds & bulbs", "Seeds &amp; <em>bulbs</em>", "Seeds & bulbs", "H1", "Seed shop"],
);

gives(
  "objects name their type",
  () => [
    String($("h1")),
    String($("#who")),
    String($("em")),
    String(document.querySelectorAll("li")),
    String($("form")),
    String($("a")),
  ],
  [
    "[object HTMLHeadingElement]",
    "[object HTMLInputElement]",
    "[object HTMLElement]",
    "[object NodeList]",
    "[object HTMLFormElement]",
    "https://site.test/more?page=2",
  ],
);

gives(
  "spaces between tags are nodes",
  () => [
    $("ul").childNodes.length,
    $("ul").children.length,
    $("ul").firstChild.nodeType,
    $("ul").firstElementChild.nextElementSibling.className,
  ],
  [7, 3, 3, "sale"],
);

gives(
  "innerText is what a reader sees",
  () => [$("ul").innerText, $("table").innerText, $("#secret").innerText, $("#label").innerText],
  ["Kale\nLeek\nOkra x", "Seed\tPrice\nKale\t3", "Hidden", "Name "],
);

gives(
  "setting innerText makes line breaks and escapes tags",
  () => {
    $("#out").innerText = "a\nb <i>";
    return [$("#out").innerHTML, $("#out").innerText];
  },
  ["a<br>b &lt;i&gt;", "a\nb <i>"],
);

gives(
  "values that are not text are converted",
  () => {
    $("#out").textContent = 5;
    const a = $("#out").textContent;
    $("#out").textContent = undefined;
    const b = $("#out").textContent;
    $("#out").innerHTML = undefined;
    return [a, b, $("#out").innerHTML];
  },
  ["5", "", "undefined"],
);

gives(
  "broken markup is mended",
  () => {
    $("#out").innerHTML = "<b>a<i>b</b>c&nbsp;&copy; 1 < 2<br/>";
    return $("#out").innerHTML;
  },
  "<b>a<i>b</i></b><i>c&nbsp;© 1 &lt; 2<br></i>",
);

gives(
  "an array given as markup keeps its commas",
  () => {
    $("#out").innerHTML = [1, 2].map((n) => `<b>${n}</b>`);
    return $("#out").innerHTML;
  },
  "<b>1</b>,<b>2</b>",
);

gives(
  "a table gets its tbody",
  () => {
    $("table").innerHTML = "<tr><td>1<td>2";
    return $("table").innerHTML;
  },
  "<tbody><tr><td>1</td><td>2</td></tr></tbody>",
);

gives(
  "a row can be added as markup",
  () => {
    $("tbody").insertAdjacentHTML("beforeend", "<tr><td>Leek</td></tr>");
    return [$("table").rows.length, $("table").rows[2].cells[0].textContent];
  },
  [3, "Leek"],
);

gives(
  "a row can be added by insertRow",
  () => {
    const row = $("table").insertRow();
    row.insertCell().textContent = "a";
    row.insertCell(0);
    $("table").deleteRow(0);
    return [row.outerHTML, row.rowIndex, row.parentNode.nodeName];
  },
  ["<tr><td></td><td>a</td></tr>", 1, "TBODY"],
);

gives(
  "a new element can be filled and placed",
  () => {
    const li = document.createElement("LI");
    li.append("a", 1, document.createTextNode("<"));
    $("ul").prepend(li);
    return [li.outerHTML, li.isConnected, $("li") === li];
  },
  ["<li>a1&lt;</li>", true, true],
);

gives(
  "inserting a node moves it",
  () => {
    $("ul").appendChild($("li"));
    $("ul").insertBefore($("ul").lastElementChild, $(".sale").nextSibling);
    return [...$("ul").children].map((li) => li.firstChild.data);
  },
  ["Leek", "Kale", "Okra "],
);

gives(
  "nodes can be replaced and removed",
  () => {
    $(".sale").replaceWith("x");
    $("li").after(document.createElement("hr"));
    $("li:last-child").remove();
    return $("ul").innerHTML.replace(/\s/g, "");
  },
  "<li>Kale</li><hr>x",
);

gives(
  "only some lists are live",
  () => {
    const live = document.getElementsByTagName("li"),
      fixed = document.querySelectorAll("li");
    $("li").remove();
    return [live.length, fixed.length, typeof live.forEach, typeof fixed.map, fixed[9]];
  },
  [2, 3, "undefined", "undefined", undefined],
);

gives(
  "removing from a live list skips items",
  () => {
    const items = $("ul").children;
    for (let i = 0; i < items.length; i++) items[i].remove();
    return $("ul").children.length;
  },
  1,
);

gives(
  "a list converts to an array",
  () => {
    const all = document.querySelectorAll("li");
    return [
      Array.from(all, (li) => li.className),
      Array.prototype.slice.call(all).length,
      Object.keys(all),
      Array.isArray(all),
    ];
  },
  [["", "sale", ""], 3, ["0", "1", "2"], false],
);

gives(
  "children can be removed one by one",
  () => {
    while ($("ul").firstChild) $("ul").removeChild($("ul").firstChild);
    return $("ul").hasChildNodes();
  },
  false,
);

gives(
  "a template can be cloned",
  () => {
    const copy = $("#row").content.cloneNode(true);
    copy.querySelector("b").textContent = "n";
    $("ul").replaceChildren(copy);
    return [$("ul").innerHTML, copy.childNodes.length];
  },
  ["<li><b>n</b></li>", 0],
);

gives(
  "impossible changes throw",
  () => [
    errorOf(() => $("ul").appendChild("<li>")),
    errorOf(() => $("ul").removeChild($("h1"))),
    errorOf(() => $("li").append($("ul"))),
    errorOf(() => document.createElement("<li>")),
  ],
  ["TypeError", "NotFoundError", "HierarchyRequestError", "InvalidCharacterError"],
);

gives(
  "elements are found by id, class and name",
  () => [
    out === $("#out"),
    window.title === $("h1"),
    document.getElementById("#out"),
    document.getElementsByClassName("big green").length,
    document.getElementsByName("size").length,
  ],
  [true, true, null, 1, 2],
);

gives(
  "a misspelt property is undefined",
  () => [
    $("h1").value,
    $("h1").innerHtml,
    $("#who").innerText,
    document.getElementsByClassName("sale").textContent,
    typeof document.getElementByID,
  ],
  [undefined, undefined, "", undefined, "undefined"],
);

gives(
  "an unknown property is no attribute",
  () => {
    $("#out").value = 3;
    $("#out").text = "a";
    $("#out").class = "b";
    return [$("#out").value, $("#out").outerHTML];
  },
  [3, '<p id="out"></p>'],
);

gives(
  "instanceof knows each element's class",
  () => [
    $("li") instanceof HTMLElement,
    $("#who") instanceof HTMLInputElement,
    $("li") instanceof HTMLLIElement,
    $("li").nodeType === Node.ELEMENT_NODE,
  ],
  [true, true, true, true],
);

gives(
  "outerHTML replaces the element",
  () => {
    $("#out").outerHTML = "<div id=new>n</div>";
    return [$("#new").previousElementSibling.id, $("#out"), document.body.contains($("#new"))];
  },
  ["title", null, true],
);

gives(
  "for...in meets more than a list's indexes",
  () => {
    for (const i in document.querySelectorAll("li")) log.push(i);
    return log.includes("length");
  },
  true,
);

gives(
  "an element has no JSON of its own",
  () => JSON.stringify({ e: $("#out"), l: document.querySelectorAll("p").length, d: new Date(0) }),
  '{"e":{},"l":3,"d":"1970-01-01T00:00:00.000Z"}',
);

gives(
  "rows can be sorted by moving them",
  () => {
    [...$("table").rows]
      .slice(1)
      .sort()
      .forEach((r) => $("table").tBodies[0].appendChild(r));
    $("table").appendChild(document.createElement("tr"));
    return $("table").rows.length;
  },
  3,
);

gives(
  "the tree can be walked",
  () => [
    $("h1").childNodes[0].nodeValue,
    $("h1").firstChild.textContent.length,
    $("h1").lastChild.nodeName,
    $("h1").parentNode.tagName,
    document.body.parentNode.parentNode === document,
  ],
  ["Seeds & ", 8, "EM", "BODY", true],
);

gives(
  "an id finds the first element that has it now",
  () => {
    const [one, other] = ["i", "b"].map((tag) => document.createElement(tag));
    const found = () => document.querySelector("#twin")?.localName ?? null;
    one.id = "twin";
    const seen = [found()];
    document.body.append(one);
    seen.push(found(), one.querySelector("#twin"));
    one.id = "renamed";
    seen.push(found());
    one.id = other.id = "twin";
    one.before(other);
    seen.push(found());
    other.remove();
    return [...seen, document.getElementById("twin").localName];
  },
  [null, "i", null, null, "b", "i"],
);
