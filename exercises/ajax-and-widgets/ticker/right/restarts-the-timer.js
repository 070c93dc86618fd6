async function start() {
  const queue = await (await fetch("/headlines")).json();
  function next() {
    document.querySelector("#ticker").textContent = queue[0];
    queue.push(queue.shift());
  }
  next();
  let timer = setInterval(next, 3000);
  document.querySelector("#pause").addEventListener("click", () => {
    clearInterval(timer);
    timer = timer === null ? setInterval(next, 3000) : null;
  });
}
start();
