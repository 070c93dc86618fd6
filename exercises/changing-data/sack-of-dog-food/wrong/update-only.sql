-- If the shelter has no dog food yet, an UPDATE finds no row and the gift is lost.
UPDATE supplies SET quantity = quantity + {{bags}} WHERE item = 'dog food';
