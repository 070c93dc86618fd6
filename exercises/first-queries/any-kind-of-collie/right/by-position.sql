SELECT breed, name FROM animals WHERE LOCATE('{{word}}', breed) > 0;
