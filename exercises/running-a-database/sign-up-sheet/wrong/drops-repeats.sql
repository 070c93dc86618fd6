-- Two readers can have the same name and town. Leave DISTINCT out.
INSERT INTO readers (name, town)
SELECT DISTINCT TRIM(name), NULLIF(TRIM(town), '')
FROM incoming
WHERE TRIM(name) <> '';
