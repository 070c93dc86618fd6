-- A number would lose the leading 0 and could not hold a space. Use text.
ALTER TABLE customers ADD COLUMN phone INT({{length}});
