BEGIN;
INSERT INTO old_sales SELECT * FROM sales WHERE sold <= '2025-03-31';
DELETE FROM sales WHERE id IN (SELECT id FROM old_sales);
COMMIT;
