ALTER TABLE books CHANGE shelf shelf VARCHAR({{length}}) NOT NULL;
