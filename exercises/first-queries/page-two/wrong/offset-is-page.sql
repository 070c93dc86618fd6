-- OFFSET is the number of rows to skip, not the number of the page.
SELECT id, name FROM animals ORDER BY name, id LIMIT {{size}} OFFSET 2;
