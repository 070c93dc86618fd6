-- The dogs will not thank you. Without WHERE, an UPDATE changes every row.
ALTER TABLE animals ADD COLUMN diet VARCHAR(30);
UPDATE animals SET diet = 'hay and greens';
