ALTER TABLE reviews ADD KEY (remark(20)), ADD INDEX (recipe_id, stars);
