-- The second animal must still be here too. Test b.adopted as well.
SELECT a.name, b.name FROM animals a JOIN animals b ON a.species = b.species AND a.id < b.id WHERE a.adopted IS NULL;
