-- An ordinary index makes a search faster, but it allows repeats.
CREATE INDEX one_each ON reviews (recipe_id, cook);
