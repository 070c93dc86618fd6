SELECT id FROM trees WHERE height > {{height}};
