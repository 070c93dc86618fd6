function once(action) {
  return action;
}

const pay = once(() => console.log("Paid"));
pay();
pay();
