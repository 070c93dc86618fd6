gives(
  "a form's fields are found by name",
  () => {
    const f = document.forms.order;
    return [
      f === document.order,
      f.name.id,
      f.elements.count.value,
      f.size.value,
      f["soil"].value,
      f.elements.length,
      f.method,
      f.action,
      f[0].id,
      document.forms[0].id,
    ];
  },
  [true, "who", "2", "s", "c", 10, "post", "https://site.test/order", "who", "order"],
);

gives(
  "a value is always text",
  () => {
    $("#count").value = 7;
    $("#who").value = null;
    $("#mail").value = undefined;
    return [
      $("#count").value,
      $("#count").valueAsNumber,
      $("#count").getAttribute("value"),
      $("#who").value,
      $("#mail").value,
      $("#note").value,
    ];
  },
  ["7", 7, "2", "", "undefined", "Hi"],
);

gives(
  "a number field holds only numbers",
  () => {
    $("#count").value = "many";
    const a = $("#count").value;
    $("#count").value = 1;
    $("#count").value++;
    return [a, $("#count").value, $("#gift").value, $("#count").min];
  },
  ["", "2", "on", "1"],
);

gives(
  "a label ticks its box",
  () => {
    $("#gift").onchange = note("change");
    $("#gift").onclick = (e) => void log.push(e.target.checked);
    $("#gift-label").click();
    $("#gift").checked = false;
    return log;
  },
  [true, "change"],
);

gives(
  "a tick can be prevented, and radio buttons exclude each other",
  () => {
    $("#gift").onclick = () => false;
    $("#gift").click();
    $("#large").click();
    return [$("#gift").checked, $("#small").checked, $("[name=size]:checked").value];
  },
  [false, false, "l"],
);

gives(
  "options can be added and chosen",
  () => {
    const s = $("#soil");
    s.add(new Option("Peat", "p"));
    s.value = "p";
    const a = [s.selectedIndex, s.options[s.selectedIndex].text, s.selectedOptions.length];
    s.value = "none";
    return [a, s.selectedIndex, s.value, s.length];
  },
  [[2, "Peat", 1], -1, "", 3],
);

gives(
  "options can be replaced",
  () => {
    const s = $("#soil");
    s.innerHTML = "<option>A<option selected>B";
    const a = s.value;
    s.options.length = 0;
    s.append(new Option("C"));
    return [a, s.value];
  },
  ["B", "C"],
);

gives(
  "FormData gathers the fields",
  () => {
    $("#who").value = "Ada";
    $("#gift").checked = true;
    const d = new FormData($("form"));
    return [Object.fromEntries(d), d.get("none"), new URLSearchParams(d).toString()];
  },
  [
    { name: "Ada", mail: "", count: "2", gift: "on", size: "s", soil: "c", note: "Hi" },
    null,
    "name=Ada&mail=&count=2&gift=on&size=s&soil=c&note=Hi",
  ],
);

gives(
  "reset puts the defaults back",
  () => {
    $("#who").value = "Ada";
    $("#large").checked = true;
    $("#soil").selectedIndex = 1;
    $("#note").value = "";
    $("form").reset();
    return [...new FormData($("form")).values()];
  },
  ["", "", "2", "s", "c", "Hi"],
);

gives(
  "fields check their constraints",
  () => {
    $("#mail").value = "a@";
    $("#count").value = 10;
    return [
      $("#who").validity.valueMissing,
      $("#mail").validity.typeMismatch,
      $("#count").validity.rangeOverflow,
      $("form").checkValidity(),
      $("#note").checkValidity(),
      $("#who").validationMessage,
    ];
  },
  [true, true, true, false, true, "Please fill out this field."],
);

gives(
  "a script can add its own constraint",
  () => {
    $("#note").setCustomValidity("No");
    $("#who").pattern = "[a-z]+";
    $("#who").value = "a1";
    return [$("#note").validationMessage, $("#note").validity.valid, $("#who").validity.patternMismatch];
  },
  ["No", false, true],
);

gives(
  "only a valid form is submitted",
  () => {
    $("form").onsubmit = (e) => {
      e.preventDefault();
      log.push(e.submitter.id);
    };
    $("#who").oninvalid = note("invalid");
    $("#send").click();
    $("#who").value = "Ada";
    $("#send").click();
    return log;
  },
  ["invalid", "send"],
);

test("a number field refuses letters", () => {
  page.type("#count", "1x.5");
  expect(inPage(() => [$("#count").value, $("#count").validity.stepMismatch])).toEqual(["1.5", true]);
});

gives(
  "a value parts from its attribute once it is set",
  () => {
    $("#who").value = "x";
    $("#who").select();
    $("#who").setAttribute("value", "y");
    return [$("#who").value, $("#who").defaultValue, $("#who").type, $("#note").type, $("#soil").type, $("#send").type];
  },
  ["x", "y", "text", "textarea", "select-one", "submit"],
);

gives(
  "a textarea follows its text until it has a value",
  () => {
    $("#note").textContent = "new";
    const a = $("#note").value;
    $("#note").value = "typed";
    $("#note").innerHTML = "later";
    return [a, $("#note").value];
  },
  ["new", "typed"],
);

gives(
  "a box can be made by a script",
  () => {
    const i = document.createElement("input");
    i.type = "checkbox";
    i.checked = true;
    i.value = "v";
    $("ul").append(i);
    return [i.outerHTML, i.checked, $("ul :checked") === i];
  },
  ['<input type="checkbox" value="v">', true, true],
);
