CREATE UNIQUE INDEX one_each ON reviews (recipe_id, cook);
