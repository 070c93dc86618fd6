gives(
  "fetch gives JSON",
  () => fetch("/seeds").then((r) => Promise.all([r.ok, r.status, r.headers.get("Content-Type"), r.json()])),
  [true, 200, "application/json", ["kale", "leek"]],
);

gives(
  "a reply is chosen by its parameters",
  () => fetch("seeds?" + new URLSearchParams({ name: "kale", page: 1 })).then((r) => r.json()),
  { price: 3 },
);

gives(
  "only a broken network rejects",
  () =>
    Promise.all([
      fetch("/none").then((r) => [r.ok, r.status]),
      fetch("/down").catch((e) => e.name),
      fetch("/slow")
        .then((r) => r.json())
        .catch((e) => e.name),
    ]),
  [[false, 404], "TypeError", "SyntaxError"],
);

gives(
  "a body counts under its content type",
  () => {
    const post = (body, headers) => fetch("/order", { method: "post", body, headers }).then((r) => r.status);
    $("#who").value = "Ada";
    return Promise.all([
      post(new FormData($("form"))),
      post(new URLSearchParams("name=Ada")),
      post("name=Ada"),
      post('{"name":"Ada"}', { "Content-Type": "application/json" }),
    ]);
  },
  [201, 201, 404, 201],
);

gives(
  "a request can be aborted",
  () => {
    const c = new AbortController();
    setTimeout(() => c.abort(), 100);
    return fetch("/slow", { signal: c.signal }).catch((e) => e.name);
  },
  "AbortError",
);

gives(
  "a body can be read once",
  () =>
    fetch("/seeds")
      .then(async (r) => {
        await r.text();
        return r.json();
      })
      .catch((e) => e.name),
  "TypeError",
);

gives(
  "XMLHttpRequest goes through its states",
  () =>
    new Promise((done) => {
      const x = new XMLHttpRequest();
      x.onreadystatechange = function () {
        log.push(this.readyState);
      };
      x.onload = () => done([log, x.status, x.responseText]);
      x.open("GET", "/seeds", true);
      x.send(null);
    }),
  [[1, 2, 3, 4], 200, '["kale","leek"]'],
);

gives(
  "XML keeps its case and its CDATA",
  () => {
    const x = new XMLHttpRequest();
    x.open("GET", "/news.xml", false);
    x.send();
    const item = x.responseXML.getElementsByTagName("item")[0];
    return [
      item.getElementsByTagName("title")[0].childNodes[0].nodeValue,
      item.querySelector("link").textContent,
      item.querySelector("pubDate").textContent,
      item.getAttribute("id"),
      item.tagName,
      x.responseXML.documentElement.nodeName,
    ];
  },
  ["Frost", "/a", "May & June", "1", "item", "rss"],
);

gives(
  "URL resolves and encodes",
  () => {
    const u = new URL("../b c?q=a+b#top", "https://Example.test:443/x/y/z");
    u.searchParams.set("n", "é&");
    return [u.href, u.pathname, u.searchParams.get("q"), errorOf(() => new URL("/a")), location.pathname];
  },
  ["https://example.test/x/b%20c?q=a+b&n=%C3%A9%26#top", "/x/b%20c", "a b", "TypeError", "/"],
);

gives(
  "DOMParser reads HTML",
  () => {
    const d = new DOMParser().parseFromString("<p id=a>1<p>2", "text/html");
    return [d.querySelectorAll("p").length, d.getElementById("a").textContent, d.body.innerHTML];
  },
  [2, "1", '<p id="a">1</p><p>2</p>'],
);

gives(
  "texts become UTF-8 bytes, and come back",
  async () => {
    const bytes = new TextEncoder().encode("é%😀");
    const blob = await new Response(new Blob(["£", bytes])).blob();
    const buffer = await new Response("né").arrayBuffer();
    return [[...bytes], blob.size, await blob.text(), new TextDecoder().decode(buffer)];
  },
  [[195, 169, 37, 240, 159, 152, 128], 9, "£é%😀", "né"],
);
