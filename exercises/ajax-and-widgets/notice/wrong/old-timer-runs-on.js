// The first click's timer is still running, and hides the notice early. Cancel it with clearTimeout.
const notice = document.querySelector("#notice");
document.querySelector("#save").addEventListener("click", () => {
  notice.hidden = false;
  setTimeout(() => (notice.hidden = true), 2000);
});
