// Keep the new timer's number every time. Otherwise a third click cannot cancel the second click's timer.
const notice = document.querySelector("#notice");
let timer = null;
function hide() {
  notice.hidden = true;
  timer = null;
}
document.querySelector("#save").addEventListener("click", () => {
  notice.hidden = false;
  if (timer === null) {
    timer = setTimeout(hide, 2000);
  } else {
    clearTimeout(timer);
    setTimeout(hide, 2000);
  }
});
