// A field's value is a string, so + joins the two. Convert each with Number before you add them.
const own = document.querySelector("#own");
const gifts = document.querySelector("#gifts");
const showTotal = () => (document.querySelector("#total").textContent = (own.value + gifts.value) * 12);
own.addEventListener("input", showTotal);
gifts.addEventListener("input", showTotal);
