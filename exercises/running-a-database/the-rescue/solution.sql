INSERT INTO stock (id, title, price)
SELECT id, title, price
FROM stock_backup
WHERE id NOT IN (SELECT id FROM stock);
