document.querySelector("p").textContent = "Grown";
