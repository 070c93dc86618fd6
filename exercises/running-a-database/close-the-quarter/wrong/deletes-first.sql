-- Once the rows are deleted there is nothing left to copy, even inside a transaction. Copy first.
START TRANSACTION;
DELETE FROM sales WHERE sold < '2025-04-01';
INSERT INTO old_sales SELECT * FROM sales WHERE sold < '2025-04-01';
COMMIT;
