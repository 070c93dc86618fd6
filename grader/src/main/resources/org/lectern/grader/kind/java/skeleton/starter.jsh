boolean isTall(int height) {
    return false;
}
