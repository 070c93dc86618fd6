REPLACE INTO supplies (item, quantity)
VALUES ('cat litter', 9), ('towels', 5);
