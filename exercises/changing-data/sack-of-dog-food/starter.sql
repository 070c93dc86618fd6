INSERT INTO supplies (item, quantity, place) VALUES ('dog food', {{bags}}, 'porch');
