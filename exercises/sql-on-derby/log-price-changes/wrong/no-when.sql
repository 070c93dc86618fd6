-- An UPDATE can set the price that a part already has. Compare the prices in WHEN.
CREATE TRIGGER log_price AFTER UPDATE OF price ON parts REFERENCING OLD AS o NEW AS n FOR EACH ROW
INSERT INTO price_changes VALUES (n.code, o.price, n.price);
