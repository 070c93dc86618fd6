CREATE INDEX by_recipe_and_stars ON reviews (recipe_id, stars);
CREATE INDEX by_remark ON reviews (remark(20));
