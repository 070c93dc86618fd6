SELECT name, species, kilos FROM animals WHERE (species = 'cat' OR species = 'rabbit') AND kilos >= 2 AND kilos <= {{most}};
