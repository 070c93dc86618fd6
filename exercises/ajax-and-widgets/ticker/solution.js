const ticker = document.querySelector("#ticker");
let paused = false;

async function start() {
  const response = await fetch("/headlines");
  const headlines = await response.json();
  let current = 0;
  ticker.textContent = headlines[current];
  setInterval(() => {
    if (!paused) {
      current = (current + 1) % headlines.length;
      ticker.textContent = headlines[current];
    }
  }, 3000);
}

document.querySelector("#pause").addEventListener("click", () => {
  paused = !paused;
});

start();
