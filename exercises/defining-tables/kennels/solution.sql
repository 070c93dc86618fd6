CREATE TABLE kennels (
  code CHAR(3) PRIMARY KEY,
  places INT NOT NULL DEFAULT 1 CHECK (places > 0),
  cleaned DATE
);
