-- REPLACE throws away the old row, with the bags that were already there.
REPLACE INTO supplies (item, quantity, place) VALUES ('dog food', {{bags}}, 'porch');
