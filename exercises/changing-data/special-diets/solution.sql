ALTER TABLE animals ADD COLUMN diet VARCHAR(30);

UPDATE animals SET diet = 'hay and greens' WHERE species = 'rabbit';
