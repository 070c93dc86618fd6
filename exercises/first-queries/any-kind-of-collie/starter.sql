SELECT name, breed
FROM animals
WHERE breed = '{{word}}';
