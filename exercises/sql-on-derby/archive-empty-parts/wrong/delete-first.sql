-- After the DELETE, there is nothing left to copy. Copy first.
AUTOCOMMIT OFF;
DELETE FROM parts WHERE quantity = 0;
INSERT INTO removed_parts SELECT code, quantity FROM parts WHERE quantity = 0;
COMMIT;
