SELECT CONCAT(id, ',', slogan) AS line FROM posters;
