SELECT name, species FROM animals WHERE species = 'rabbit';
