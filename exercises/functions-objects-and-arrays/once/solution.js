function once(action) {
  let done = false;
  let result;
  return () => {
    if (!done) {
      done = true;
      result = action();
    }
    return result;
  };
}
