gives(
  "attributes can be listed and changed as objects",
  () => {
    const { attributes } = $("#title");
    attributes["data-user-id"].value = "8";
    const pairs = [...attributes].map(({ name, value }) => `${name}=${value}`);
    return [pairs, attributes.length, attributes[0].nodeValue, attributes.getNamedItem("no"), $("a").attributes.href.value];
  },
  [["id=title", "class=big green", "data-user-id=8"], 3, "title", null, "/more?page=2"],
);

gives(
  "only real values hide an element",
  () =>
    [
      ["visibility", "none"],
      ["visibility", "collapse"],
      ["display", "hidden"],
      ["display", "nonee"],
      ["display", "none !important"],
      ["display", "NONE"],
      ["opacity", "0"],
      ["opacity", "none"],
    ].map(([name, value]) => {
      const title = $("#title");
      title.style = "";
      title.style[name] = value;
      return `${title.style[name]} ${title.checkVisibility({ visibilityProperty: true, opacityProperty: true })}`;
    }),
  [" true", "collapse false", " true", " true", " true", "none false", "0 false", " true"],
);

gives(
  "a style sheet for paper hides nothing",
  () => {
    document.head.insertAdjacentHTML("beforeend", "<style media=print>h1 { display: none }</style>");
    const before = getComputedStyle($("h1")).display;
    $("style[media]").media = "all";
    return [before, getComputedStyle($("h1")).display];
  },
  ["block", "none"],
);

gives(
  "an animation can finish, keep its last frame, and be cancelled",
  async () => {
    const fade = $("h1").animate({ opacity: [1, 0] }, { duration: 500, fill: "forwards" });
    const state = fade.playState;
    fade.finish();
    await fade.finished;
    const faded = getComputedStyle($("h1")).opacity;
    fade.cancel();
    return [state, faded, getComputedStyle($("h1")).opacity];
  },
  ["running", "0", "1"],
);

gives(
  "an observer hears of changes together, and later",
  async () => {
    const observer = new MutationObserver((records) =>
      log.push(records.map((it) => `${it.type} ${it.addedNodes.length} ${it.removedNodes.length} ${it.oldValue}`)),
    );
    observer.observe($("ul"), { childList: true, subtree: true, attributeFilter: ["class"], attributeOldValue: true });
    $("li").textContent = "Yam";
    $(".sale").className = "";
    $("li").id = "first";
    $("li").remove();
    $("h1").append("!");
    log.push("done");
    await null;
    return log;
  },
  ["done", ["childList 1 1 null", "attributes 0 0 sale", "childList 0 1 null"]],
);

gives(
  "a dialog and details open and close",
  () => {
    $("#out").outerHTML =
      "<dialog><form method=dialog><button value=yes>Yes</button></form></dialog><details><summary>A</summary><b>B</b></details>";
    const dialog = $("dialog");
    dialog.showModal();
    const open = [dialog.open, document.activeElement.value, $("details b").checkVisibility()];
    $("dialog button").click();
    $("summary").click();
    return [open, dialog.open, dialog.returnValue, $("details b").checkVisibility()];
  },
  [[true, "yes", false], false, "yes", true],
);

gives(
  "the history and the fragment change the address in place",
  () => {
    history.pushState({ n: 1 }, "", "/shop/list?page=2");
    const pushed = [location.pathname, location.search, history.state];
    location.hash = "top";
    $("a").setAttribute("href", "item#price");
    return [pushed, location.href, $("a").pathname, $("a").hash];
  },
  [["/shop/list", "?page=2", { n: 1 }], "https://site.test/shop/list?page=2#top", "/shop/item", "#price"],
);

gives(
  "fetch takes a Request, a URL and a form's action",
  async () => {
    const body = new FormData();
    body.set("name", "Ada");
    const posted = new Request($("form").getAttribute("action"), { method: "POST", body });
    const asked = [
      fetch(posted.clone()),
      fetch(new Request("/order", { method: "post", body: new URLSearchParams({ name: "Ada" }) })),
      fetch(new Request("/order", { method: "POST", body: "name=Ada" })),
      fetch(new URL("seeds", location.href)),
    ];
    const stopped = await fetch(new Request("/seeds", { signal: AbortSignal.abort() })).catch((error) => error.name);
    return [posted.url, (await Promise.all(asked)).map((response) => response.status), stopped];
  },
  ["https://site.test/order", [201, 201, 404, 200], "AbortError"],
);

gives(
  "a template is copied with its content",
  () => [$("#row").cloneNode(true).innerHTML, $("#row").cloneNode().innerHTML],
  ["<li><b></b></li>", ""],
);

test("what is drawn in the next frame is there after a click, and a loop of frames takes time", () => {
  inPage(() => {
    const draw = () => log.push(1) < 99 && requestAnimationFrame(draw);
    $("#go").onclick = () => requestAnimationFrame(draw);
  });
  page.click("#go");
  expect(run("log.length")).toEqual(2);
  wait(160);
  expect(run("log.length")).toEqual(12);
});
