// Every function that you make shares the same variables. Declare them inside once.
let done = false;
let result;
function once(action) {
  return () => {
    if (!done) {
      done = true;
      result = action();
    }
    return result;
  };
}
