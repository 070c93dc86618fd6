CREATE TABLE vouchers (
  recipient VARCHAR(50),
  amount DECIMAL(5,2),
  expires DATE
);
