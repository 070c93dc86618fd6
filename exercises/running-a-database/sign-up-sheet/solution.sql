INSERT INTO readers (name, town)
SELECT TRIM(name), NULLIF(TRIM(town), '')
FROM incoming
WHERE TRIM(name) <> '';
