START TRANSACTION;
UPDATE cards SET balance = balance - 15 WHERE id = 1;
UPDATE cards SET balance = balance + 15 WHERE id = 2;
COMMIT;
