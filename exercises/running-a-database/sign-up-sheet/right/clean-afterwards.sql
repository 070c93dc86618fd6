INSERT INTO readers SELECT TRIM(name), TRIM(town) FROM incoming;
DELETE FROM readers WHERE name = '';
UPDATE readers SET town = NULL WHERE town = '';
