INSERT INTO supplies (item, quantity) VALUES ('cat litter', 9), ('towels', 5)
ON DUPLICATE KEY UPDATE quantity = VALUES(quantity);
