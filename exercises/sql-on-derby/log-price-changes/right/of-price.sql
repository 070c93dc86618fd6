CREATE TRIGGER prices AFTER UPDATE OF price ON parts REFERENCING NEW AS b OLD AS a FOR EACH ROW
WHEN (NOT a.price = b.price) INSERT INTO price_changes VALUES (b.code, a.price, b.price);
