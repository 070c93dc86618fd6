CREATE TABLE postage (
  zone VARCHAR(20) PRIMARY KEY,
  price DECIMAL(6,2)
);
