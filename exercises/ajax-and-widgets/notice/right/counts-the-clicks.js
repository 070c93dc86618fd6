const notice = document.querySelector("#notice");
let clicks = 0;
document.querySelector("#save").addEventListener("click", () => {
  const mine = ++clicks;
  notice.hidden = false;
  setTimeout(() => {
    if (mine === clicks) notice.hidden = true;
  }, 2000);
});
