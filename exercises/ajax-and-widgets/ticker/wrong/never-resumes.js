// A cleared timer is gone for good. The second click must set the ticker going again.
async function start() {
  const headlines = await (await fetch("/headlines")).json();
  const ticker = document.querySelector("#ticker");
  let current = 0;
  ticker.textContent = headlines[0];
  const timer = setInterval(() => {
    current = (current + 1) % headlines.length;
    ticker.textContent = headlines[current];
  }, 3000);
  document.querySelector("#pause").addEventListener("click", () => clearInterval(timer));
}
start();
