-- An animal that has gone to its new home does not need a carer.
INSERT INTO carers (name) VALUES ('Nell Garvey');
UPDATE animals SET carer_id = LAST_INSERT_ID() WHERE carer_id IS NULL;
