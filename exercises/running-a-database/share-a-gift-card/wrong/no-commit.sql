-- A transaction that is never committed is rolled back when you disconnect. End with COMMIT.
START TRANSACTION;
UPDATE cards SET balance = balance - 15 WHERE id = 1;
UPDATE cards SET balance = balance + 15 WHERE id = 2;
