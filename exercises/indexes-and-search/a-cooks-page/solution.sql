CREATE INDEX by_cook ON reviews (cook);
