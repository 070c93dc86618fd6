-- Empty text is not NULL. Turn it into NULL with NULLIF.
INSERT INTO readers SELECT TRIM(name), TRIM(town) FROM incoming WHERE TRIM(name) <> '';
