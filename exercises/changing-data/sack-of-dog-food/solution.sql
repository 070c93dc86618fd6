INSERT INTO supplies (item, quantity, place) VALUES ('dog food', {{bags}}, 'porch')
ON DUPLICATE KEY UPDATE quantity = quantity + {{bags}};
