CREATE TABLE incoming (
  name VARCHAR(60) NOT NULL,
  town VARCHAR(60) NOT NULL
);

CREATE TABLE readers (
  name VARCHAR(60) NOT NULL,
  town VARCHAR(60)
);
