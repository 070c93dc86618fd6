SELECT breed, name FROM animals WHERE LOCATE('collie', breed) > 0;
