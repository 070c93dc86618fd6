-- No animal was changed. In a WHERE, = NULL is never true, so use IS NULL.
INSERT INTO carers (name) VALUES ('Nell Garvey');
UPDATE animals SET carer_id = LAST_INSERT_ID() WHERE carer_id = NULL AND adopted = NULL;
