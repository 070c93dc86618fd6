SELECT CONCAT(name, ', ', town) AS label
FROM customers;
