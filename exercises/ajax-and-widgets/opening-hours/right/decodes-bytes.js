fetch("/hours")
  .then((response) => (response.status === 200 ? response.arrayBuffer() : Promise.reject()))
  .then((bytes) => new TextDecoder().decode(bytes), () => "Please ring us")
  .then((text) => document.querySelector("#hours").replaceChildren(text));
