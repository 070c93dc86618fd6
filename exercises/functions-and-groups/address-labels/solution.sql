SELECT CONCAT(name, ', ', COALESCE(UPPER(town), 'TO COLLECT')) AS label
FROM customers;
