BEGIN;
UPDATE cards SET balance = balance + IF(id = 1, -15, 15) WHERE id IN (1, 2);
COMMIT;
