-- An animal of exactly 2 or exactly {{most}} kilos fits too.
SELECT name, species, kilos FROM animals WHERE species IN ('cat', 'rabbit') AND kilos > 2 AND kilos < {{most}};
