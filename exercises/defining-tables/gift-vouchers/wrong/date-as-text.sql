-- A text column would accept 'next Tuesday'. Use the type that is made for days.
CREATE TABLE vouchers (recipient VARCHAR({{length}}), amount DECIMAL(5,2), expires VARCHAR(10));
