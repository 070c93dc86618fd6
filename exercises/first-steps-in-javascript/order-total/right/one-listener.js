document.addEventListener("input", function () {
  let total = 0;
  for (const field of document.querySelectorAll("input")) {
    total += 12 * (parseInt(field.value) || 0);
  }
  document.getElementById("total").innerHTML = total;
});
