// Two functions made from one action share what you store on it. Keep the variables inside once.
function once(action) {
  return () => {
    if (!action.done) {
      action.done = true;
      action.result = action();
    }
    return action.result;
  };
}
