-- An answer is a set of files. With has_paths, body is a JSON object of each file's text by its
-- path. Without it, body is the text of the answer's only file, which has no name.
ALTER TABLE answers ADD COLUMN has_paths BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE held_answers ADD COLUMN has_paths BOOLEAN DEFAULT FALSE NOT NULL;
