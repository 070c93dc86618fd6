gives(
  "an event goes down and then up",
  () => {
    for (const s of ["ul", "li:last-child", ".drop"]) {
      $(s).addEventListener("click", note(s));
      $(s).addEventListener("click", note(s + " down"), true);
    }
    window.addEventListener("click", note("window"));
    $(".drop").click();
    return log;
  },
  ["ul down", "li:last-child down", ".drop down", ".drop", "li:last-child", "ul", "window"],
);

gives(
  "a handler knows its element and its target",
  () => {
    $("ul").onclick = function (e) {
      log.push(this.id, e.target.className, e.currentTarget.id, event.type, e.eventPhase);
    };
    $(".drop").click();
    return log;
  },
  ["list", "drop", "list", "click", 3],
);

gives(
  "propagation can be stopped",
  () => {
    $(".drop").onclick = (e) => e.stopPropagation();
    $(".drop").addEventListener("click", note("same"));
    document.onclick = note("document");
    $(".drop").click();
    return log;
  },
  ["same"],
);

gives(
  "a listener is added once, and can be removed",
  () => {
    const f = note("f");
    $("h1").addEventListener("click", f);
    $("h1").addEventListener("click", f);
    $("h1").addEventListener("click", note("once"), { once: true });
    $("h1").click();
    $("h1").removeEventListener("click", f);
    $("h1").click();
    return log;
  },
  ["f", "once"],
);

gives(
  "only the last onclick counts, and misspelt ones never run",
  () => {
    $("h1").onclick = note("a");
    $("h1").onclick = note("b");
    $("h1").onClick = note("c");
    $("h1").addEventListener("onclick", note("d"));
    $("h1").addEventListener("click", undefined);
    $("h1").click();
    return [log, $("ul").onclick];
  },
  [["b"], null],
);

gives(
  "a handler can be written as an attribute",
  () => {
    $("#go").click();
    $("#go").click();
    return [clicks, $("#go").textContent];
  },
  [2, "go"],
);

gives(
  "a custom event carries its detail",
  () => {
    document.addEventListener("sold", (e) => log.push(e.detail));
    $("li").dispatchEvent(new CustomEvent("sold", { detail: 3, bubbles: true }));
    $("li").dispatchEvent(new CustomEvent("sold"));
    return log;
  },
  [3],
);

gives(
  "a disabled button is not clicked",
  () => {
    $("#go").disabled = true;
    $("#go").click();
    return window.clicks;
  },
  undefined,
);

gives(
  "onerror can handle an error",
  () => {
    window.onerror = (message, file, line) => {
      log.push(typeof message);
      return true;
    };
    $("h1").onclick = () => nothing;
    $("h1").click();
    return log;
  },
  ["string"],
);

gives(
  "the focus moves between fields",
  () => {
    $("#who").onfocus = note("focus");
    $("#who").onblur = note("blur");
    $("form").addEventListener("focusin", note("in"));
    $("#who").focus();
    $("#mail").focus();
    $("h1").focus();
    return [log, document.activeElement.id];
  },
  [["focus", "in", "blur", "in"], "mail"],
);

test("typing stops at maxlength, and change comes on leaving", () => {
  inPage(() => {
    for (const type of ["focus", "change", "blur"]) $("#who").addEventListener(type, note(type));
  });
  page.type("#who", "Augusta");
  page.click("#go");
  expect(inPage(() => [log, $("#who").value])).toEqual([["focus", "change", "blur"], "Augus"]);
});

test("a key's events come in order", () => {
  inPage(() => {
    for (const type of ["keydown", "keypress", "input", "keyup"])
      $("#note").addEventListener(type, (e) => log.push([type, e.key, e.target.value].join()));
  });
  page.type("#note", "a");
  expect(inPage(() => log)).toEqual([
    "keydown,Backspace,Hi",
    "input,,",
    "keyup,Backspace,",
    "keydown,a,",
    "keypress,a,",
    "input,,a",
    "keyup,a,a",
  ]);
});

test("a listener that an earlier event of the same click or key adds is called", () => {
  inPage(() => {
    document.addEventListener("mousedown", () => window.addEventListener("mouseup", note("mouseup")));
    $("#who").setAttribute("onkeydown", "this.oninput = () => log.push(this.value)");
  });
  page.click("#go");
  page.type("#who", "Al");
  expect(inPage(() => log)).toEqual(["mouseup", "A", "Al"]);
});

test("Enter submits the form", () => {
  inPage(() => {
    $("#who").onchange = note("change");
    $("#who").onblur = note("blur");
    $("form").onsubmit = () => (log.push("submit"), false);
  });
  page.type("#who", "Ada");
  page.press("#who", "Enter");
  expect(inPage(() => log)).toEqual(["change", "submit"]);
});

test("a key can be prevented", () => {
  inPage(() => {
    $("#who").onkeydown = (e) => !/\d/.test(e.key);
  });
  page.type("#who", "a1");
  expect(inPage(() => $("#who").value)).toEqual("a");
});

test("a listener can rewrite what is typed", () => {
  inPage(() => {
    $("#who").oninput = (e) => (e.target.value = e.target.value.toUpperCase());
  });
  page.type("#who", "ab");
  expect(inPage(() => $("#who").value)).toEqual("AB");
});

test("choosing and pointing have their events", () => {
  inPage(() => {
    $("#soil").onchange = (e) => log.push(e.target.value);
    $("h1").onmouseover = note("over");
    $("h1").onmouseleave = note("leave");
  });
  page.choose("#soil", "Sand");
  page.hover("h1");
  page.leave("h1");
  expect(inPage(() => log)).toEqual(["Sand", "over", "leave"]);
});

gives(
  "a handler can be set as an attribute",
  () => {
    const b = document.createElement("button");
    b.innerText = "x";
    b.setAttribute("onclick", "log.push(this.parentNode.id)");
    $("ul").append(b);
    b.click();
    return log;
  },
  ["list"],
);

gives(
  "a handler can come with new markup",
  () => {
    $("ul").innerHTML += '<li><a href="#" onclick="log.push(1); return false">a</a>';
    $("ul a").click();
    return log;
  },
  [1],
);
