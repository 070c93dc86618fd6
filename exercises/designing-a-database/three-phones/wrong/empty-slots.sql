-- An empty column should not become a row. Leave out the NULLs in each of the three queries.
INSERT INTO phones SELECT id, phone1 FROM suppliers UNION SELECT id, phone2 FROM suppliers UNION SELECT id, phone3 FROM suppliers;
