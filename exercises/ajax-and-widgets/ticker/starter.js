const ticker = document.querySelector("#ticker");

async function start() {
  const response = await fetch("/headlines");
  const headlines = await response.json();
  ticker.textContent = headlines[0];
}

start();
