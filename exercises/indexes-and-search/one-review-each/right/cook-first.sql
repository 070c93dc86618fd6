ALTER TABLE reviews ADD UNIQUE (cook, recipe_id);
