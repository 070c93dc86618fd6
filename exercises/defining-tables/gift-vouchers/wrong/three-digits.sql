-- The first number in DECIMAL counts every digit, so DECIMAL(3,2) stops at 9.99.
CREATE TABLE vouchers (recipient VARCHAR({{length}}), amount DECIMAL(3,2), expires DATE);
