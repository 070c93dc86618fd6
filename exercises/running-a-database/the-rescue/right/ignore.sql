INSERT IGNORE INTO stock SELECT * FROM stock_backup;
