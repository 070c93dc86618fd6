ALTER TABLE animals ADD diet VARCHAR(30) DEFAULT NULL;
UPDATE animals SET diet = IF(species = 'rabbit', 'hay and greens', NULL);
