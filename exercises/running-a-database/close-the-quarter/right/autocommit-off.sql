SET autocommit = OFF;
INSERT INTO old_sales (id, sold, amount)
SELECT id, sold, amount FROM sales WHERE sold < '2025-04-01';
DELETE FROM sales WHERE sold < '2025-04-01';
COMMIT;
