-- The query only shows stars. Index the column that its WHERE searches.
CREATE INDEX by_stars ON reviews (stars);
