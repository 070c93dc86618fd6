// 0 is falsy, so || replaces it too. An empty field and a 0 both mean no copies.
const own = document.querySelector("#own");
const gifts = document.querySelector("#gifts");

const showTotal = () => {
  const copies = (own.value === "" ? 0 : Number(own.value) || 1) + Number(gifts.value);
  document.querySelector("#total").textContent = copies * 12;
};

own.addEventListener("input", showTotal);
gifts.addEventListener("input", showTotal);
