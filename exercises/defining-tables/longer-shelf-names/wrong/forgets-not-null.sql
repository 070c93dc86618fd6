-- MODIFY replaces the column's rules too, so shelf has become optional. Repeat NOT NULL.
ALTER TABLE books MODIFY COLUMN shelf VARCHAR({{length}});
