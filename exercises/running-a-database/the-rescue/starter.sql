SELECT * FROM stock;
SELECT * FROM stock_backup;
