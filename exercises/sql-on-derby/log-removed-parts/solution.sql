CREATE TRIGGER log_removal AFTER DELETE ON parts
REFERENCING OLD AS o
FOR EACH ROW
INSERT INTO removed_parts (code, quantity) VALUES (o.code, o.quantity);
