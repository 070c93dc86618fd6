-- CONCAT gives NULL if any piece is NULL. Use COALESCE on the town.
SELECT CONCAT(name, ', ', UPPER(town)) FROM customers;
