const own = document.querySelector("#own");
const gifts = document.querySelector("#gifts");

const showTotal = () => {
  const copies = Number(own.value) + Number(gifts.value);
  document.querySelector("#total").textContent = copies * 12;
};

own.addEventListener("input", showTotal);
gifts.addEventListener("input", showTotal);
