-- Changes that are not committed are lost. End with COMMIT.
AUTOCOMMIT OFF;
INSERT INTO removed_parts (code, quantity) SELECT code, quantity FROM parts WHERE quantity = 0;
DELETE FROM parts WHERE quantity = 0;
