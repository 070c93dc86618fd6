CREATE TABLE vouchers (
  recipient VARCHAR(50)
);
