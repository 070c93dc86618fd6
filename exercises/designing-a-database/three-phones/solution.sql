INSERT INTO phones (supplier_id, number)
SELECT id, phone1 FROM suppliers WHERE phone1 IS NOT NULL
UNION
SELECT id, phone2 FROM suppliers WHERE phone2 IS NOT NULL
UNION
SELECT id, phone3 FROM suppliers WHERE phone3 IS NOT NULL;
