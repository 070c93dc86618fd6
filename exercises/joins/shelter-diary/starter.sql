SELECT arrived AS day, name, 'arrived' AS event FROM animals;
