INSERT IGNORE INTO supplies VALUES ('dog food', 0, 'porch');
UPDATE supplies SET quantity = quantity + {{bags}} WHERE item = 'dog food';
