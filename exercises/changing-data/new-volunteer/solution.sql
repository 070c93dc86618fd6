INSERT INTO carers (name) VALUES ('Nell Garvey');

UPDATE animals
SET carer_id = LAST_INSERT_ID()
WHERE carer_id IS NULL AND adopted IS NULL;
