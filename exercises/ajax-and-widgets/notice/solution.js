const notice = document.querySelector("#notice");
let timer;

document.querySelector("#save").addEventListener("click", () => {
  notice.hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => {
    notice.hidden = true;
  }, 2000);
});
