document.querySelector("#preview").addEventListener("click", () => {
  const to = document.querySelector("#to").value;
  document.querySelector("#label").textContent = `To ${to}`;
});
