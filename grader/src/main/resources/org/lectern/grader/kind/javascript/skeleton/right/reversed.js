const isTall = (height) => 100 < height;
