-- Two kennels could have the same code. The column that identifies a row is the PRIMARY KEY.
CREATE TABLE kennels (code CHAR(3) NOT NULL, places INT NOT NULL DEFAULT 1 CHECK (places > 0), cleaned DATE);
