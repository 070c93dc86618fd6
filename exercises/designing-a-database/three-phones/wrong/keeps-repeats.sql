-- UNION ALL keeps a number that a supplier has in two columns. Plain UNION removes the repeat.
INSERT INTO phones SELECT id, phone1 FROM suppliers WHERE phone1 IS NOT NULL
UNION ALL SELECT id, phone2 FROM suppliers WHERE phone2 IS NOT NULL
UNION ALL SELECT id, phone3 FROM suppliers WHERE phone3 IS NOT NULL;
