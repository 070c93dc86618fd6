const once = (action) =>
  function () {
    const result = action();
    action = () => result;
    return result;
  };
