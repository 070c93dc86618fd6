INSERT INTO carers (name) VALUES ('Nell Garvey');
