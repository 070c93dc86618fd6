-- By the time COALESCE runs, the name has been lost too. Put COALESCE round the town alone.
SELECT COALESCE(CONCAT(name, ', ', UPPER(town)), 'TO COLLECT') FROM customers;
