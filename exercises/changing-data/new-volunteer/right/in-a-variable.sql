INSERT INTO carers VALUES (DEFAULT, 'Nell Garvey', NULL, NULL);
SET @nell = LAST_INSERT_ID();
UPDATE animals SET carer_id = @nell WHERE adopted IS NULL AND carer_id IS NULL;
