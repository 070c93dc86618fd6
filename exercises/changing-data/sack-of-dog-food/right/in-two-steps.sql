INSERT IGNORE INTO supplies VALUES ('dog food', 0, 'porch');
UPDATE supplies SET quantity = quantity + 8 WHERE item = 'dog food';
