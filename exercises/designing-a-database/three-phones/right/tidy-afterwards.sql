INSERT INTO phones SELECT id, phone1 FROM suppliers UNION SELECT id, phone2 FROM suppliers UNION SELECT id, phone3 FROM suppliers;
DELETE FROM phones WHERE number IS NULL;
