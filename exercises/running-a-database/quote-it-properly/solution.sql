SELECT CONCAT(id, ',"', REPLACE(slogan, '"', '""'), '"') AS line
FROM posters;
