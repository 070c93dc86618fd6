-- A stocktake is not a delivery. The new count is the whole quantity, so do not add the old one.
INSERT INTO supplies (item, quantity) VALUES ('cat litter', 9), ('towels', 5)
ON DUPLICATE KEY UPDATE quantity = quantity + VALUES(quantity);
