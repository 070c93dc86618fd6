CREATE TABLE kennels (
  code CHAR(3)
);
