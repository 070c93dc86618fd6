SELECT CONCAT_WS(',', id, CONCAT('"', REPLACE(slogan, '"', REPEAT('"', 2)), '"')) FROM posters;
