-- With stars first, one recipe's reviews are scattered through the index. The column tested with = goes first.
CREATE INDEX a ON reviews (stars, recipe_id);
CREATE INDEX b ON reviews (remark(20));
