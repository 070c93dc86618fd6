boolean isTall(int height) {
    return height > 100;
}
