// The total never changes. Are the fields read inside the listener? Outside it they are read once, before anyone has typed.
const copies = Number(document.querySelector("#own").value) + Number(document.querySelector("#gifts").value);
document.addEventListener("input", () => (document.querySelector("#total").textContent = copies * 12));
