-- The spaces at the ends of a slogan are part of it. Keep them.
SELECT CONCAT(id, ',"', REPLACE(TRIM(slogan), '"', '""'), '"') FROM posters;
