-- The blank names are empty text, so IS NOT NULL lets them through. Compare the trimmed name with ''.
INSERT INTO readers SELECT TRIM(name), NULLIF(TRIM(town), '') FROM incoming WHERE name IS NOT NULL;
