-- AND is worked out before OR, so the weight is tested only for rabbits. Use brackets, or IN.
SELECT name, species, kilos FROM animals WHERE species = 'cat' OR species = 'rabbit' AND kilos BETWEEN 2 AND {{most}};
