-- ROLLBACK undoes everything since START TRANSACTION, and that includes the good DELETE. Roll back first.
START TRANSACTION;
DELETE FROM supplies;
DELETE FROM supplies WHERE quantity = 0;
ROLLBACK;
