SELECT cook, recipe_id FROM reviews;
