function change(by) {
  const count = document.getElementById("count");
  count.innerText = Math.max(0, Number(count.innerText) + by);
}

document.getElementById("add").onclick = () => change(1);
document.getElementById("remove").onclick = () => change(-1);
