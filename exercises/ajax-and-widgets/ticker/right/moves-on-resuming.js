fetch("/headlines")
  .then((response) => response.json())
  .then((headlines) => {
    let shown = 0;
    let timer = null;
    function move() {
      document.querySelector("#ticker").textContent = headlines[shown++ % headlines.length];
      timer = setTimeout(move, 3000);
    }
    move();
    document.querySelector("#pause").onclick = () => {
      if (timer === null) return move();
      clearTimeout(timer);
      timer = null;
    };
  });
