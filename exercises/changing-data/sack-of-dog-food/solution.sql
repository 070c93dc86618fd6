INSERT INTO supplies (item, quantity, place) VALUES ('dog food', 8, 'porch')
ON DUPLICATE KEY UPDATE quantity = quantity + 8;
