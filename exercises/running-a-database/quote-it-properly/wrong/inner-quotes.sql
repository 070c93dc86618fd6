-- A double quote inside a slogan would end the value early. REPLACE each one with two.
SELECT CONCAT(id, ',"', slogan, '"') FROM posters;
