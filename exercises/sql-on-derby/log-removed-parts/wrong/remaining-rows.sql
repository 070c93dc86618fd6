-- After the DELETE, parts holds only the other rows. Take the values from the old row.
CREATE TRIGGER log_removal AFTER DELETE ON parts
REFERENCING OLD AS o
FOR EACH ROW
INSERT INTO removed_parts (code, quantity) SELECT code, quantity FROM parts;
