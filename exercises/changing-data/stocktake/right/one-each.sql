INSERT INTO supplies (item, quantity) VALUES ('towels', 5) ON DUPLICATE KEY UPDATE quantity = 5;
INSERT INTO supplies (item, quantity) VALUES ('cat litter', 9) ON DUPLICATE KEY UPDATE quantity = 9;
